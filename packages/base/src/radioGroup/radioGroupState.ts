/** Objects match by identity. Anything else matches as text, since that is how the DOM reports a value. */
export function isChosen(groupValue: unknown, radioValue: unknown): boolean {
  if (radioValue === undefined || groupValue === undefined) return false;
  return typeof radioValue === 'object' ? groupValue === radioValue : String(groupValue) === String(radioValue);
}

/** The group's value once this radio is checked or unchecked. */
export function withRadio(groupValue: unknown, radioValue: unknown, checked: boolean): unknown {
  if (checked === isChosen(groupValue, radioValue)) return groupValue;
  return checked ? radioValue : undefined;
}
