/**
 * The primal network simplex method on strongly feasible trees, with block search. The runners-up of one
 * search are looked at again in the next, which lets the blocks be smaller.
 *
 * Block search has no good worst-case bound, so a run that takes too many pivots goes on with one
 * block of all the segments. That is Dantzig's rule, whose pivots are polynomial in the size of the
 * network and the largest flow (Orlin, "On the Simplex Algorithm for Networks and Generalized
 * Networks").
 */
import { ConvexArcs } from './convex-arcs';
import { firstTree } from './first-tree';
import type { CostFlowNetwork } from './network';
import { Reserve } from './reserve';
import type { Segments } from './segments';
import { Shortlist } from './shortlist';
import { ARTIFICIAL, type SpanningTree } from './tree';

/** When a run changes its ways. */
export interface Tuning {
  /** Pivots for each node and segment, before Dantzig's rule. The benchmarks take fewer than one. */
  readonly patience: number;
  /** Nodes that an average pivot shifts, for each segment of a block, before leaves are folded. */
  readonly foldingThreshold: number;
}

type Outcome = 'optimal' | 'unbounded' | 'stopped';

const TUNING: Tuning = { patience: 32, foldingThreshold: 8 };
const PIVOTS_BETWEEN_CHECKS = 256;
const NONE = -1;

export class Simplex {
  readonly tree: SpanningTree;
  /** The latest segment to be chosen. */
  entering = NONE;
  private readonly convex: ConvexArcs;
  private readonly reserve: Reserve;
  private blockSize = 1;
  private readonly shortlist = new Shortlist();
  private cursor = 0;
  /** Folding slows the search, so it starts only once shifting potentials is the greater work. */
  private isFolding = false;
  private shifted = 0;

  constructor(
    network: CostFlowNetwork,
    private readonly segments: Segments,
    private readonly tuning = TUNING,
  ) {
    this.tree = firstTree(segments);
    this.convex = new ConvexArcs(segments, Math.ceil(Math.sqrt(segments.from.length + 1)));
    this.reserve = new Reserve(network, segments);
  }

  /** If `unbounded`, the entering segment closes a negative cycle that nothing limits. */
  run(shouldStop: () => boolean): Outcome {
    for (;;) {
      const outcome = this.optimise(shouldStop);
      if (outcome !== 'optimal' || !this.reserve.release(this.tree.potentials())) return outcome;
    }
  }

  /** Over the segments that there are so far. */
  private optimise(shouldStop: () => boolean): Outcome {
    const { count, cheapest } = this.segments;
    const patience = this.tuning.patience * (count + cheapest.length);
    this.blockSize = Math.ceil(Math.sqrt(count + 1) / 2);
    for (let step = 0; ; step++) {
      if (step % PIVOTS_BETWEEN_CHECKS === 0) {
        if (shouldStop()) return 'stopped';
        this.considerFolding();
      }
      let chosen: number;
      if (step < cheapest.length) {
        // Most nodes end up on their cheapest way out, and these need no search.
        chosen = cheapest[step];
        if (chosen === NONE || this.reducedCost(chosen) >= 0) continue;
      } else {
        chosen = this.search(step < patience ? this.blockSize : count);
        if (chosen === NONE) return 'optimal';
      }
      this.entering = this.convex.nearest(chosen);
      if (!this.pivot(this.entering)) return 'unbounded';
    }
  }

  /** Makes every segment free, so that the next run only looks for a feasible flow. */
  forgetCosts(): void {
    this.segments.cost.fill(0, 0, this.segments.count);
    this.reserve.scale = 0;
    this.tree.keepOnlyPenalties();
  }

  private considerFolding(): void {
    const limit = this.tuning.foldingThreshold * this.blockSize * PIVOTS_BETWEEN_CHECKS;
    if (!this.isFolding && this.shifted >= limit) {
      this.isFolding = true;
      for (let node = 0; node < this.tree.root; node++) this.tree.fold(node);
    }
    this.shifted = 0;
  }

  /** The most negative reduced cost on the shortlist, in the next block, or in the first that has one. */
  private search(blockSize: number): number {
    const { shortlist } = this;
    const { count } = this.segments;
    let bar = this.reviewShortlist();
    let left = count;
    do {
      const end = Math.min(count, this.cursor + blockSize);
      left -= end - this.cursor;
      bar = this.isFolding ? this.scanFolded(end, bar) : this.scan(end, bar);
      this.cursor = end === count ? 0 : end;
    } while (left > 0 && shortlist.count === 0);
    return shortlist.count === 0 ? NONE : shortlist.segments[0];
  }

  /** Long arcs advance by one segment a pivot, which blocks would be slow to find, so they are always tried. */
  private reviewShortlist(): number {
    const { shortlist, convex } = this;
    const listed = shortlist.count;
    let bar = 0;
    shortlist.count = 0;
    for (let at = 0; at < listed + 2 * convex.long.length; at++) {
      const way = at - listed;
      const segment =
        way < 0 ? shortlist.segments[at] : convex.atBoundary(convex.long[way >> 1], way & 1);
      const reduced = segment === NONE ? 0 : this.reducedCost(segment);
      if (reduced < bar) bar = shortlist.admit(segment, reduced);
    }
    return bar;
  }

  private scan(end: number, bar: number): number {
    const { from, to, cost } = this.segments;
    const { offset } = this.tree;
    for (let at = this.cursor; at < end; at++) {
      const reduced = cost[at] + offset[from[at]] - offset[to[at]];
      if (reduced < bar) bar = this.shortlist.admit(at, reduced);
    }
    return bar;
  }

  private scanFolded(end: number, bar: number): number {
    for (let at = this.cursor; at < end; at++) {
      const reduced = this.reducedCost(at);
      if (reduced < bar) bar = this.shortlist.admit(at, reduced);
    }
    return bar;
  }

  /**
   * Sends flow down from the apex to the segment's start, along it, and up from its end. Of the
   * segments that then fill, the last on that way leaves the tree, which rules out cycling.
   */
  private pivot(entering: number): boolean {
    const { tree, segments } = this;
    const { parent, size, roomUp, roomDown } = tree;
    const start = segments.from[entering];
    const end = segments.to[entering];
    const width = segments.width[entering];
    let leastDown = Infinity;
    let leastUp = Infinity;
    let blockedDown = NONE;
    let blockedUp = NONE;
    let apex = start;
    for (let other = end; apex !== other;) {
      if (size[apex] < size[other]) {
        if (roomDown[apex] < leastDown) leastDown = roomDown[(blockedDown = apex)];
        apex = parent[apex];
      } else {
        if (roomUp[other] <= leastUp) leastUp = roomUp[(blockedUp = other)];
        other = parent[other];
      }
    }
    const amount = Math.min(leastDown, width, leastUp);
    if (amount === Infinity) return false;
    if (amount > 0) {
      this.sendUp(start, apex, -amount);
      this.sendUp(end, apex, amount);
    }

    if (leastUp === amount) {
      this.release(blockedUp, blockedUp);
      this.exchange(blockedUp, end, start, apex, this.reducedCost(entering));
      tree.describeLink(end, entering, amount, width - amount);
    } else if (width === amount) {
      this.reverse(entering);
    } else {
      this.release(blockedDown, parent[blockedDown]);
      this.exchange(blockedDown, start, end, apex, -this.reducedCost(entering));
      tree.describeLink(start, entering, width - amount, amount);
    }
    return true;
  }

  /** Rehangs a subtree, and shifts its potentials so that the new link has no reduced cost. */
  private exchange(top: number, inner: number, outer: number, apex: number, shift: number): void {
    const { tree, isFolding } = this;
    const formerParent = tree.parent[top];
    if (isFolding) {
      tree.unfold(inner);
      tree.unfold(outer);
    }
    tree.rehang(top, inner, outer, apex);
    tree.shift(inner, shift);
    this.shifted += tree.size[inner];
    if (isFolding) {
      tree.fold(top);
      tree.fold(formerParent);
    }
  }

  private reducedCost(segment: number): number {
    const { from, to, cost } = this.segments;
    return cost[segment] + this.tree.potential(from[segment]) - this.tree.potential(to[segment]);
  }

  private sendUp(node: number, apex: number, amount: number): void {
    const { parent, roomUp, roomDown } = this.tree;
    for (; node !== apex; node = parent[node]) {
      roomUp[node] -= amount;
      roomDown[node] += amount;
    }
  }

  /** The segment above `node` leaves the tree, with no room left on the way out of `blockedEnd`. */
  private release(node: number, blockedEnd: number): void {
    const segment = this.tree.segment[node];
    if (segment !== ARTIFICIAL && this.segments.from[segment] === blockedEnd) this.reverse(segment);
  }

  private reverse(segment: number): void {
    const { from, to, cost, origin } = this.segments;
    const start = from[segment];
    from[segment] = to[segment];
    to[segment] = start;
    cost[segment] = -cost[segment];
    origin[segment] ^= 1;
    this.convex.noteReversal(segment);
  }
}
