export { useNumberField } from './useNumberField';
export type * from './numberField.types';
