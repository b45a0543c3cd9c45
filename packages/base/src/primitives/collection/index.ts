export * from './Collection';
export * from './sharedValue';
export * from './useCollection';
