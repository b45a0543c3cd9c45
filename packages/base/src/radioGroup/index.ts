export * from './RadioGroupContext';
export * from './useRadio';
export * from './useRadioGroup';
