export * from './useAutoFocus';
