export * from './visuallyHidden';
