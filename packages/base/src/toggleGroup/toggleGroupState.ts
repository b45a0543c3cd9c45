/** The values of the pressed buttons, from a group's value: a list, a single value, or nothing. */
export function pressedValues(groupValue: unknown): readonly unknown[] {
  if (Array.isArray(groupValue)) return groupValue;
  return groupValue === undefined || groupValue === null ? [] : [groupValue];
}

/** The group's value after a click on one button: that button's or null if `exclusive`, and otherwise a new list. */
export function toggled(groupValue: unknown, buttonValue: unknown, exclusive: boolean): unknown {
  if (exclusive) return groupValue === buttonValue ? null : buttonValue;
  const values = groupValue === '' ? [] : pressedValues(groupValue);
  return values.includes(buttonValue) ? values.filter((value) => value !== buttonValue) : [...values, buttonValue];
}
