import { identity } from '../graph';
import type { Arcs } from './arcs';
import { Blossoms, ODD } from './blossoms';
import { coverEdges, matchGreedily } from './greedy';
import { Search } from './search';

/** Searches between two looks at the clock. */
const BATCH = 16;

/**
 * By round: how many blossoms a search may scan. A search that runs far leaves a wide region of
 * tight edges, which every later one must cross. Short rounds first let the duals fall evenly, so
 * that unmatched nodes meet halfway.
 */
const ALLOWANCES = [8, 32, 128, 512, 2048, 8192, 32_768, 2 ** 29];

/** Runs the searches for a heaviest matching; if `mustMatch`, for a heaviest perfect one. */
export class Matcher {
  readonly blossoms: Blossoms;
  /** The dual objective, in doubled weights. */
  private objective: number;

  /** `duals` are the doubled ones to start from, which cover every edge. */
  constructor(
    readonly arcs: Arcs,
    private readonly mustMatch: boolean,
    duals: Float64Array = coverEdges(arcs),
  ) {
    this.blossoms = new Blossoms(arcs);
    this.blossoms.dual.set(duals);
    matchGreedily(arcs, this.blossoms, mustMatch ? -Infinity : 0);
    this.objective = new Float64Array(this.blossoms.dual).reduce((sum, dual) => sum + dual, 0);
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

  /** Ends as `stuck` once it is proved that no perfect matching weighs `least` or more. */
  run(least: number, shouldStop: () => boolean): 'optimal' | 'stuck' | 'stopped' {
    const search = new Search(this.arcs, this.blossoms, this.mustMatch);
    const roots = identity(this.blossoms.nodeCount);
    let left = roots.length;
    if (shouldStop()) return 'stopped';
    for (const allowance of ALLOWANCES) {
      const count = left;
      left = 0;
      for (let at = 0; at < count; at++) {
        if (!this.isRoot(roots[at])) continue;
        if (++left % BATCH === 0 && shouldStop()) return 'stopped';
        roots[left - 1] = roots[at];
        const time = search.run(roots[at], allowance, 1 + this.longest(roots[at], least));
        if (time < 0) return 'stuck';
        this.objective -= time;
      }
    }
    return 'optimal';
  }

  /** After a search that was stuck with nowhere left to go: the odd nodes of its tree. */
  barrier(): Int32Array {
    const { leader, label } = this.blossoms;
    return leader.filter((own, node) => own === node && label[node] === ODD);
  }

  /** The most time that a search from the root can need. */
  private longest(root: number, least: number): number {
    return this.mustMatch ? this.objective - 2 * least : this.blossoms.dualOf(root);
  }

  private isRoot(node: number): boolean {
    return this.isUnmatched(node) && (this.mustMatch || this.blossoms.dualOf(node) > 0);
  }

  private isUnmatched(node: number): boolean {
    return this.blossoms.mate[this.blossoms.leader[node]] === ~node;
  }
}
