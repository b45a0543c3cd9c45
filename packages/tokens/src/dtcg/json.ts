export type Json = string | number | boolean | null | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json | undefined;
}

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value if it is an object, and otherwise one with no keys. */
export const objectOf = (value: unknown): JsonObject => (isJsonObject(value) ? value : Object.create(null));

/** A table in which a name from a file, such as `constructor`, finds nothing inherited. */
export const tableOf = <Value>(entries: Record<string, Value>): Record<string, Value | undefined> =>
  Object.assign(Object.create(null), entries);

/** A value as a message quotes it. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}
