export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const uncapitalize = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** Joins two class lists, either of which may be empty. */
export function joinClasses(first: string | undefined, second: string | undefined): string {
  return first && second ? `${first} ${second}` : first || second || '';
}
