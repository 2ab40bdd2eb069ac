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

/** The fields of a `Nesting`. */
export class Tree {
  readonly parents: readonly number[];
  readonly smallest: readonly number[];
  /** By set: the largest that contains it. */
  private readonly roots: number[] = [];

  constructor({ parents, smallest }: Fields, length: number) {
    this.parents = list(parents, 'parents').map((parent, set) => whole(parent, 'parents', -1, set));
    this.smallest = wholes(smallest, 'smallest', { length, low: -1, end: this.parents.length });
    this.parents.forEach((parent, set) => this.roots.push(parent < 0 ? set : this.roots[parent]));
  }

  /** The smallest set that contains these two, or −1. */
  around(a: number, b: number): number {
    if (a < 0 || b < 0 || this.roots[a] !== this.roots[b]) return -1;
    while (a !== b) {
      if (a > b) a = this.parents[a];
      else b = this.parents[b];
    }
    return a;
  }
}
