export * from './useImage';
