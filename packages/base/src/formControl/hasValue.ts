/** Whether a field's value shows anything. Zero and false do; an empty text or list does not. */
export const hasValue = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : value !== undefined && value !== null && value !== '';
