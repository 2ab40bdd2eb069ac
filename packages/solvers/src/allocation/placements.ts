/** From each item's choice to what the user reads: who gets what, and how well it went. */
import { Rational, type Allocation, type Cost } from '@vcsp/core';
import type { AllocationModel } from '@vcsp/reductions';
import type { PlaceLimit } from './shortages';

/** What one item got. All but `item` are null if it goes without. */
export interface Placement {
  readonly item: string;
  readonly option: string | null;
  /** From 1: as it was given, or else one more than the item's better choices. */
  readonly rank: number | null;
  /** Of this choice alone, as it was given. */
  readonly cost: Cost | null;
}

export interface Placements {
  /** In the order of the items. */
  readonly placements: readonly Placement[];
  /** How many items got their rank 1, 2, …, up to the worst rank obtained. */
  readonly histogram: readonly number[];
  /** The places that pay their price, each with the count of items over its capacity. */
  readonly overCapacity: readonly PlaceLimit[];
}

/** `taken` has each item's choice, or −1. */
export function placementsOf(
  allocation: Allocation,
  { places, parent }: AllocationModel,
  taken: Int32Array,
): Placements {
  const { items, options, choices } = allocation;
  const histogram: number[] = [];
  const loads = new Int32Array(places.length);
  const placements = items.map((item, index): Placement => {
    const choice = taken[index];
    if (choice < 0) return { item, option: null, rank: null, cost: null };
    const option = choices.options[choice];
    for (let place = option; place >= 0; place = parent[place]) loads[place]++;
    const rank = choices.ranks?.[choice] ?? rankByCost(allocation, index, choice);
    while (histogram.length < rank) histogram.push(0);
    histogram[rank - 1]++;
    return { item, option: options[option].name, rank, cost: choices.costs[choice] };
  });
  const overCapacity = places.flatMap(({ name, capacity }, index): PlaceLimit[] =>
    loads[index] > capacity
      ? [
          {
            kind: index < options.length ? 'option' : 'group',
            name,
            count: loads[index] - capacity,
          },
        ]
      : [],
  );
  return { placements, histogram, overCapacity };
}

function rankByCost({ sense, choices }: Allocation, item: number, choice: number): number {
  const { start, costs } = choices;
  const better = sense === 'maximise' ? 1 : -1;
  let rank = 1;
  for (let other = start[item]; other < start[item + 1]; other++) {
    if (compare(costs[other], costs[choice]) === better) rank++;
  }
  return rank;
}

function compare(a: Cost, b: Cost): number {
  return typeof a === 'number' && typeof b === 'number'
    ? Math.sign(a - b)
    : Rational.from(a).compare(Rational.from(b));
}
