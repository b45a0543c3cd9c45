/** A class list for each slot: the public class of each key that is set, and the user's from `classes`. */
export function composeClasses<Slot extends string>(
  slots: Record<Slot, ReadonlyArray<string | false | undefined | null>>,
  classOf: (key: string) => string,
  classes?: Record<string, string> | undefined,
): Record<Slot, string> {
  const lists = {} as Record<Slot, string>;
  for (const slot in slots) {
    const names = slots[slot].flatMap((key) => (key ? [classOf(key), classes?.[key]] : []));
    lists[slot] = names.filter(Boolean).join(' ');
  }
  return lists;
}
