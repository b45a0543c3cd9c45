export * from './serverElements';
