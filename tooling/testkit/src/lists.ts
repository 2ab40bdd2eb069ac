/** All the ways to count, pair, choose and order a few things. */

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, item) => item);
}

/** Every two of the items, once. */
export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [T, T] => [first, second]));
}

export function subsetsOf<T>(items: readonly T[]): T[][] {
  return items.reduce<T[][]>((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
}

/** Every tuple of values, last variable fastest. */
export function tuples(sizes: readonly number[]): number[][] {
  return sizes.reduce<number[][]>(
    (prefixes, size) => prefixes.flatMap((prefix) => upTo(size).map((value) => [...prefix, value])),
    [[]],
  );
}

export function permutations(size: number): number[][] {
  return tuples(Array<number>(size).fill(size)).filter((tuple) => new Set(tuple).size === size);
}
