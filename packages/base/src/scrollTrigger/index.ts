export * from './useScrollTrigger';
