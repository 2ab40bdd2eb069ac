import { comparisonCost, overlap, type Comparison } from '../keywords/arithmetic';
import { spanOf, type Piece } from './pieces';

/** The arithmetic function, if any, that costs `costs[k]` when x − y is `lowest` + k. */
export function asArithmetic(
  scope: readonly number[],
  costs: Float64Array,
  lowest: number,
): Piece | undefined {
  const fits = (cost: (d: number) => number): boolean =>
    costs.every((own, at) => own === cost(lowest + at));
  const first = costs.findIndex(Number.isFinite);
  const last = costs.findLastIndex(Number.isFinite);
  if (first < 0) return undefined;
  const { most } = spanOf(costs);
  const above = lowest + first + costs[first];
  const below = lowest + last - costs[last];
  const candidates: [Comparison, number][] = [
    ['>=', above],
    ['<=', below],
    ['=', above],
  ];
  for (const [keyword, constant] of candidates) {
    if (!fits(comparisonCost(keyword, constant, most))) continue;
    // toulbar2 reads <= backwards in .cfn, so it is written as >= with the variables swapped.
    return keyword === '<='
      ? { kind: 'arithmetic', scope: scope.toReversed(), keyword: '>=', numbers: [-constant, most] }
      : { kind: 'arithmetic', scope, keyword, numbers: [constant, most] };
  }

  const start = costs.findIndex((cost) => cost > 0);
  if (start < 0) return undefined;
  const xLength = 1 - (lowest + start);
  const yLength = lowest + costs.findLastIndex((cost) => cost > 0) + 1;
  const overlaps = overlap(xLength, yLength);
  return fits((d) => (overlaps(d) ? costs[start] : 0))
    ? { kind: 'arithmetic', scope, keyword: 'disj', numbers: [xLength, yLength, costs[start]] }
    : undefined;
}
