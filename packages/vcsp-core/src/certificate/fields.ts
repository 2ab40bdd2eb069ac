/** Reads the fields of a certificate, which may hold anything. */

/** Why a certificate proves nothing. */
export class Rejection extends Error {}

export type Fields = Readonly<Record<string, unknown>>;

export function reject(reason: string): never {
  throw new Rejection(reason);
}

export function fields(value: unknown, name: string): Fields {
  if (typeof value === 'object' && value !== null) return value as Fields;
  return reject(`${name} is not an object`);
}

export function list(value: unknown, name: string, length?: number): readonly unknown[] {
  if (!Array.isArray(value)) return reject(`${name} is not a list`);
  if (length === undefined || value.length === length) return value;
  return reject(`${name} has ${value.length} entries, where ${length} are needed`);
}

/** From `low` up to before `end`. */
export function whole(value: unknown, name: string, low = -Infinity, end = Infinity): number {
  if (!Number.isSafeInteger(value)) return reject(`${name} has an entry that is no whole number`);
  const number = value as number;
  return number >= low && number < end ? number : reject(`${name} has ${number}, out of range`);
}

export function wholes(
  value: unknown,
  name: string,
  { length, low, end }: { length?: number; low?: number; end?: number } = {},
): readonly number[] {
  const entries = list(value, name, length);
  for (let at = 0; at < entries.length; at++) whole(entries[at], name, low, end);
  return entries as readonly number[];
}
