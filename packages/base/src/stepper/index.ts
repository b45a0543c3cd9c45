export * from './stepState';
export * from './useStep';
export * from './useStepOrder';
