import type { Blossoms } from './blossoms';

/**
 * A solution of the dual linear programme, in whole numbers and halves. It has a value for each node
 * and for some nested sets of odd size, the blossoms. An edge's *cover* is the sum of the values of
 * its two ends and of the blossoms that hold both.
 */
export interface MatchingDual {
  /** By node. */
  readonly potentials: Float64Array;
  /** By node: the smallest blossom that holds it, or −1. */
  readonly blossomOf: Int32Array;
  /** By blossom: the next larger one, which has a lower number, or −1. */
  readonly parents: Int32Array;
  /** By blossom; never 0. */
  readonly values: Float64Array;
}

/** Splits every blossom, which settles the matching inside it. Returns their duals times `scale`. */
export function takeApart(blossoms: Blossoms, scale: number): MatchingDual {
  const { nodeCount, leader, outermost, cycle, value } = blossoms;
  const blossomOf = new Int32Array(nodeCount).fill(-1);
  const parents: number[] = [];
  const values: number[] = [];
  const pending: number[] = [];
  for (let node = 0; node < nodeCount; node++) {
    if (leader[node] === node && outermost[node] >= nodeCount) pending.push(node);
  }
  for (let own = pending.pop(); own !== undefined; own = pending.pop()) {
    let holder = blossomOf[own];
    if (value[outermost[own]] > 0) {
      parents.push(holder);
      holder = values.push(scale * value[outermost[own]]) - 1;
    }
    for (let at = blossoms.split(own) - 1; at >= 0; at--) {
      blossomOf[cycle[at]] = holder;
      if (outermost[cycle[at]] >= nodeCount) pending.push(cycle[at]);
    }
  }
  return {
    potentials: new Float64Array(blossoms.dual).map((dual) => scale * dual + 0),
    blossomOf,
    parents: Int32Array.from(parents),
    values: Float64Array.from(values),
  };
}
