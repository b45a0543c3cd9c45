export * from './tableAttributes';
