export * from './useSwitch';
