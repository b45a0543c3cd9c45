export * from './listNavigation';
