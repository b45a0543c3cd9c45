export * from './elevation';
export * from './motion';
export * from './roles';
export * from './shape';
export * from './stateLayers';
export * from './typeScale';
