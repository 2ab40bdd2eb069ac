/**
 * Few arcs of a dense network ever carry flow, so they are held back until the potentials ask for them. Each
 * round releases the most promising few at each node. As rounds go by it releases more, and in the end all.
 */
import type { CostFlowNetwork } from './network';
import { addSegment, type Segments } from './segments';

const FIRST_LANES = 2;
const ROUNDS_TO_DOUBLE = 2;

export class Reserve {
  /** Of the arcs' costs: 1, or 0 once only a feasible flow is sought. */
  scale = 1;
  private round = 0;

  constructor(
    private readonly network: CostFlowNetwork,
    private readonly segments: Segments,
  ) {}

  /** Returns whether some arc that was held would pay. */
  release(potentials: Float64Array): boolean {
    const { isHeld, count } = this.segments;
    if (isHeld.length === 0) return false;
    const lanes = FIRST_LANES << Math.floor(this.round++ / ROUNDS_TO_DOUBLE);
    if (lanes * potentials.length < isHeld.length) {
      for (const pick of this.choose(potentials, lanes)) if (pick > 0) this.add(pick - 1);
    } else {
      // In columns, so that a block of the search samples the whole network.
      for (let column = 0; column < lanes; column++)
        for (let arc = column; arc < isHeld.length; arc += lanes) this.add(arc);
    }
    return this.segments.count > count;
  }

  /** The arcs are dealt into lanes. For each node and lane: its best arc out, and its best in, plus 1. */
  private choose(potentials: Float64Array, lanes: number): Int32Array {
    const { tails, heads, costs } = this.network;
    const { isHeld } = this.segments;
    const { scale } = this;
    const nodeCount = potentials.length;
    const picks = new Int32Array(2 * lanes * nodeCount);
    const gains = new Float64Array(picks.length);
    for (let arc = 0; arc < isHeld.length; arc++) {
      const tail = tails[arc];
      const head = heads[arc];
      const gain = potentials[head] - potentials[tail] - scale * costs[arc];
      if (!(gain > 0) || isHeld[arc] === 0) continue;
      const out = 2 * ((arc & (lanes - 1)) * nodeCount + tail);
      const into = 2 * ((tail & (lanes - 1)) * nodeCount + head) + 1;
      if (gain > gains[out]) {
        gains[out] = gain;
        picks[out] = arc + 1;
      }
      if (gain > gains[into]) {
        gains[into] = gain;
        picks[into] = arc + 1;
      }
    }
    return picks;
  }

  private add(arc: number): void {
    const { segments } = this;
    const { tails, heads, costs, capacities } = this.network;
    if (segments.isHeld[arc] === 0) return;
    segments.isHeld[arc] = 0;
    addSegment(
      segments,
      segments.count++,
      arc,
      tails[arc],
      heads[arc],
      this.scale * costs[arc],
      capacities?.[arc] ?? Infinity,
    );
  }
}
