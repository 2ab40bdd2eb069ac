import type { Arcs } from './arcs';
import type { Blossoms } from './blossoms';

/**
 * Gives each node the least dual that its edges allow, but no less than `floor`, and matches the
 * edges that this makes tight where it can.
 */
export function matchGreedily(arcs: Arcs, blossoms: Blossoms, floor: number): void {
  for (let node = 0; node < arcs.nodeCount; node++) blossoms.dual[node] = heaviest(arcs, node) / 2;
  for (let node = 0; node < arcs.nodeCount; node++) {
    if (blossoms.mate[node] < 0) lower(arcs, blossoms, node, floor);
  }
}

function heaviest({ start, weight }: Arcs, node: number): number {
  let most = start[node] < start[node + 1] ? weight[start[node]] : 0;
  for (let slot = start[node]; slot < start[node + 1]; slot++) most = Math.max(most, weight[slot]);
  return most;
}

function lower(arcs: Arcs, { dual, mate }: Blossoms, node: number, floor: number): void {
  const { start, arc, head, weight } = arcs;
  let needed = floor;
  let free = -1;
  for (let slot = start[node]; slot < start[node + 1]; slot++) {
    const own = weight[slot] - dual[head[slot]];
    if (own < needed || (own === needed && free >= 0)) continue;
    needed = own;
    free = mate[head[slot]] < 0 ? slot : -1;
  }
  if (needed > -Infinity) dual[node] = needed;
  if (free < 0) return;
  mate[node] = arc[free];
  mate[head[free]] = arc[free] ^ 1;
}
