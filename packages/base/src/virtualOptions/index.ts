export * from './useVirtualOptions';
