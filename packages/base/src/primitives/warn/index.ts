export * from './warnOnce';
export * from './useWarning';
