import type { Edges } from '../pairwise/edges';

/** The edges in groups of equal cost, the dearest first. */
export function rankByCost({ cost }: Edges): { levels: Float64Array; rank: Int32Array } {
  const sorted = cost.toSorted().reverse();
  let count = 0;
  for (let at = 0; at < sorted.length; at++) {
    if (at === 0 || sorted[at] !== sorted[count - 1]) sorted[count++] = sorted[at];
  }
  const rank = new Int32Array(cost.length);
  for (let edge = 0; edge < cost.length; edge++) {
    let low = 0;
    for (let high = count - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (sorted[middle] > cost[edge]) low = middle + 1;
      else high = middle;
    }
    rank[edge] = low;
  }
  return { levels: sorted.slice(0, count), rank };
}
