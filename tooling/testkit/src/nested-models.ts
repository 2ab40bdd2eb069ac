/** Models whose incidence graphs can be drawn inside a circle. */
import fc from 'fast-check';
import { between } from './arbitraries';
import { pairsOf, upTo } from './lists';
import type { ModelSpec, TermSpec } from './model-spec';

/** Whether two sets of places on a circle can be joined up inside it without crossing. */
function areApart(first: readonly number[], second: readonly number[]): boolean {
  const interleave = pairsOf(first).some(([a, b]) => {
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    return second.some((c) => low < c && c < high) && second.some((c) => c < low || c > high);
  });
  return !interleave && first.filter((place) => second.includes(place)).length < 3;
}

/** Whether, with the items around a circle in this order, the sets of them can be drawn inside it. */
export function isNestedOrder(
  order: readonly number[],
  sets: readonly (readonly number[])[],
): boolean {
  return pairsOf(sets.map((set) => set.map((item) => order.indexOf(item)))).every(([a, b]) =>
    areApart(a, b),
  );
}

/** Tries every order. */
export function hasNestedOrder(count: number, sets: readonly (readonly number[])[]): boolean {
  const extend = (order: number[]): boolean => {
    const placed = sets.map((set) => set.filter((item) => order.includes(item)));
    if (!isNestedOrder(order, placed)) return false;
    return (
      order.length === count ||
      order.some((_, at) => extend(order.toSpliced(at + 1, 0, order.length)))
    );
  };
  return count === 0 || extend([0]);
}

/** By item: the sets that hold it. */
export function transposeSets(count: number, sets: readonly (readonly number[])[]): number[][] {
  return upTo(count).map((item) => [...sets.keys()].filter((set) => sets[set].includes(item)));
}

/** Sets of `count` items that are nested in some order, packed closely. */
export function nestedSets(count: number, maxSize: number): fc.Arbitrary<number[][]> {
  const names = fc.shuffledSubarray(upTo(count), { minLength: count });
  return fc.tuple(names, fc.infiniteStream(between(0, 9999))).map(([order, stream]) => {
    const draw = (limit: number): number => (stream.next().value as number) % limit;
    const sets: number[][] = [];
    for (let trial = 0; trial < 4 * count; trial++) {
      let place = draw(count);
      const stride = 1 + draw(1 + draw(count));
      const set = [
        ...new Set(
          upTo(2 + draw(maxSize - 1)).map(() => (place = (place + 1 + draw(stride)) % count)),
        ),
      ];
      if (set.length > 1 && sets.every((other) => areApart(set, other))) sets.push(set);
    }
    return sets.map((set) => set.map((place) => order[place]));
  });
}

/** Boolean variables under a count for each scope. */
export function countsOn(variableCount: number, scopes: readonly number[][]): ModelSpec {
  const terms = scopes.map((scope, at): TermSpec => ({
    kind: 'count',
    scope,
    weight: 1,
    values: scope.map((variable) => (variable + at) % 2),
    costs: upTo(scope.length + 1).map((count) => ((count + at) * 5) % 7),
  }));
  return { sizes: Array<number>(variableCount).fill(2), terms };
}
