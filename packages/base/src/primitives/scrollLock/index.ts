export * from './lockScroll';
