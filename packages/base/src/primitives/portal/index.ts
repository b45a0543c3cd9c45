export * from './Portal';
export * from './usePortal';
