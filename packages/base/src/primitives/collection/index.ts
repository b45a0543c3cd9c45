export * from './Collection';
export * from './mapElements';
export * from './sharedValue';
export * from './useCollection';
