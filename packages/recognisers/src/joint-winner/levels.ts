import type { Edges } from '../pairwise/edges';

interface Ranking {
  readonly levels: Float64Array;
  /** By edge: its level. */
  readonly rank: Int32Array;
}

/** The edges in groups of equal cost, the dearest first. */
export function rankByCost({ cost }: Edges): Ranking {
  let least = Infinity;
  let most = -Infinity;
  for (let edge = 0; edge < cost.length; edge++) {
    if (cost[edge] < least) least = cost[edge];
    if (cost[edge] > most) most = cost[edge];
  }
  const span = most - least + 1;
  return span > 0 && span <= cost.length ? byCounting(cost, most, span) : bySorting(cost);
}

function byCounting(cost: Float64Array, most: number, span: number): Ranking {
  const rankBelowMost = new Int32Array(span);
  for (let edge = 0; edge < cost.length; edge++) rankBelowMost[most - cost[edge]] = 1;
  const levels: number[] = [];
  for (let gap = 0; gap < span; gap++)
    if (rankBelowMost[gap] > 0) rankBelowMost[gap] = levels.push(most - gap) - 1;
  const rank = new Int32Array(cost.length);
  for (let edge = 0; edge < cost.length; edge++) rank[edge] = rankBelowMost[most - cost[edge]];
  return { levels: Float64Array.from(levels), rank };
}

function bySorting(cost: Float64Array): Ranking {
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
