import type { Graph } from '../graph';
import { layOutArcs, type Arcs } from './arcs';
import { Blossoms, ODD } from './blossoms';
import { matchGreedily } from './greedy';
import { Search } from './search';

/** Searches between two looks at the clock. */
const BATCH = 16;

/** Runs the searches for a heaviest matching; if `mustMatch`, for a heaviest perfect one. */
export class Matcher {
  readonly arcs: Arcs;
  readonly blossoms: Blossoms;
  /** The dual objective, in doubled weights. */
  private objective = 0;

  constructor(
    graph: Graph,
    weights: Float64Array,
    private readonly mustMatch: boolean,
  ) {
    this.arcs = layOutArcs(graph, weights, mustMatch ? -Infinity : 0);
    this.blossoms = new Blossoms(graph.nodeCount, this.arcs.from);
    matchGreedily(this.arcs, this.blossoms, mustMatch ? -Infinity : 0);
    for (const dual of this.blossoms.dual) this.objective += dual;
  }

  /** No matching weighs more. */
  get ceiling(): number {
    return Math.floor(this.objective / 2);
  }

  /** What the matching so far weighs. Its edges are tight, so the duals tell. */
  get weight(): number {
    const { blossoms } = this;
    let doubled = this.objective;
    for (let node = 0; node < blossoms.nodeCount; node++) {
      if (this.isUnmatched(node)) doubled -= blossoms.dualOf(node);
    }
    return doubled / 2;
  }

  /** Ends as `stuck` once it is proved that no matching of the kind weighs `least` or more. */
  run(least: number, shouldStop: () => boolean): 'optimal' | 'stuck' | 'stopped' {
    const { blossoms, mustMatch } = this;
    const search = new Search(this.arcs, blossoms, mustMatch);
    if (shouldStop()) return 'stopped';
    for (let node = 0, searches = 0; node < blossoms.nodeCount; node++) {
      if (!this.isUnmatched(node) || (!mustMatch && blossoms.dualOf(node) === 0)) continue;
      if (++searches % BATCH === 0 && shouldStop()) return 'stopped';
      const time = search.run(node, this.objective - 2 * least + 1);
      if (time < 0) return 'stuck';
      this.objective -= time;
    }
    return 'optimal';
  }

  /** After a search that was stuck with nowhere left to go: the odd nodes of its tree. */
  barrier(): Int32Array {
    const { leader, label } = this.blossoms;
    return leader.filter((own, node) => own === node && label[node] === ODD);
  }

  private isUnmatched(node: number): boolean {
    return this.blossoms.mate[this.blossoms.leader[node]] === ~node;
  }
}
