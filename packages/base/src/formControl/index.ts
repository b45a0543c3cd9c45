export * from './FormControlContext';
export * from './hasValue';
export * from './useFormControlRoot';
