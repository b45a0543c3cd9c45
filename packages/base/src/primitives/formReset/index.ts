export * from './formReset';
export * from './useFormReset';
