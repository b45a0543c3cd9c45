export * from './usePresence';
