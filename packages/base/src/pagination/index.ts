export * from './pageItems';
export * from './pageRange';
export * from './rowRange';
export * from './usePagination';
