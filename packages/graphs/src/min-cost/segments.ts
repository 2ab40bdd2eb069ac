/**
 * Checks a network and restates it for the simplex: lower bounds move into the supplies, and each
 * linear piece of an arc's cost becomes a segment of its own. Convexity makes the cheaper segments
 * of an arc fill first.
 */
import { isNode, notANode, notWhole } from '../checks';
import { GraphError } from '../errors';
import { NO_BREAKPOINTS, type Breakpoints, type CostFlowNetwork } from './network';

/**
 * A segment that is not in the simplex's tree is empty or full, and is stored in the direction in
 * which it has room: a full one has its ends swapped and its cost negated.
 */
export interface Segments {
  /** The arrays have room for more: those of the arcs that are held back. */
  count: number;
  /** By arc: 1 if it has no segment yet. Empty where none is held back. */
  readonly isHeld: Uint8Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  /** Its capacity. */
  readonly width: Float64Array;
  /** Twice its arc, plus 1 while it is stored reversed. */
  readonly origin: Int32Array;
  /** By node: its supply once every arc carries its lower bound. */
  readonly supply: Float64Array;
  /** By node: the cheapest segment that leaves it at first, or −1. */
  readonly cheapest: Int32Array;
  /** By node: how many arcs leave it. */
  readonly outDegree: Int32Array;
  /**
   * An arc `a` with breakpoints has the segments `pieces[pieceStart[a]..pieceStart[a + 1] − 1]`, the
   * cheapest first. `pieceStart` ends with the last such arc.
   */
  readonly pieceStart: Int32Array;
  readonly pieces: Int32Array;
  /** No path costs more than this, or less than its negative, whichever way it takes its arcs. */
  readonly longestPath: number;
}

/** Potentials reach two longest paths, and a reduced cost is two potentials and a cost. */
const PATHS_IN_A_SUM = 5;
const LEAST_STRIDE = 8;
/** With more arcs than this for each node, the plain ones are held back. */
const DENSE = 16;

export function splitIntoSegments(network: CostFlowNetwork): Segments {
  const loader = new Loader(network);
  loader.loadSupplies();
  loader.loadArcs();
  return loader.finish();
}

export function addSegment(
  segments: Pick<Segments, 'from' | 'to' | 'cost' | 'width' | 'origin'>,
  place: number,
  arc: number,
  tail: number,
  head: number,
  cost: number,
  width: number,
): void {
  segments.from[place] = tail;
  segments.to[place] = head;
  segments.cost[place] = cost;
  segments.width[place] = width;
  segments.origin[place] = 2 * arc;
}

/** No fewer than the segments of the arcs that have a lower bound or a breakpoint. */
function countOfSpecial({
  lowerBounds = [],
  breakpoints = NO_BREAKPOINTS,
}: CostFlowNetwork): number {
  let count = 2 * breakpoints.arcs.length;
  for (let arc = 0; arc < lowerBounds.length; arc++) if (lowerBounds[arc] !== 0) count++;
  return count;
}

class Loader {
  private readonly count: number;
  private readonly isHeld: Uint8Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  readonly width: Float64Array;
  readonly origin: Int32Array;
  private readonly supply: Float64Array;
  /** By node: the largest magnitude of a cost on the arcs that leave it. */
  private readonly dearest: Float64Array;
  private readonly cheapest: Int32Array;
  private readonly outDegree: Int32Array;
  private readonly pieceStart: number[] = [0];
  private readonly pieces: Int32Array;
  private pieceCount = 0;
  private readonly breakpoints: Breakpoints;
  private nextBreakpoint = 0;
  /** Segments are dealt into columns, so that a run of places samples the whole network. */
  private readonly stride: number;
  private column = 0;
  private place = 0;
  private supplied = 0;
  private finiteWidths = 0;
  private hasInfiniteWidth = false;

  constructor(private readonly network: CostFlowNetwork) {
    this.breakpoints = network.breakpoints ?? NO_BREAKPOINTS;
    const arcCount = network.tails.length;
    this.isHeld = new Uint8Array(arcCount > DENSE * network.nodeCount ? arcCount : 0);
    const count = (this.count =
      this.isHeld.length > 0 ? countOfSpecial(network) : arcCount + this.breakpoints.arcs.length);
    const room = count + this.isHeld.length;
    this.from = new Int32Array(room);
    this.to = new Int32Array(room);
    this.cost = new Float64Array(room);
    this.width = new Float64Array(room);
    this.origin = new Int32Array(room);
    this.cheapest = new Int32Array(network.nodeCount).fill(-1);
    this.outDegree = new Int32Array(network.nodeCount);
    this.pieces = new Int32Array(2 * this.breakpoints.arcs.length);
    this.supply = new Float64Array(network.nodeCount);
    this.dearest = new Float64Array(network.nodeCount);
    this.stride = Math.max(LEAST_STRIDE, Math.floor(count / Math.max(1, network.nodeCount)));
  }

  loadSupplies(): void {
    const { supplies = [] } = this.network;
    for (let node = 0; node < supplies.length; node++) {
      if (!Number.isSafeInteger(supplies[node]))
        throw notWhole(`supplies[${node}]`, supplies[node]);
      this.supply[node] = supplies[node];
      this.supplied += Math.abs(supplies[node]);
    }
  }

  loadArcs(): void {
    const { nodeCount, tails, heads, costs, lowerBounds, capacities } = this.network;
    const { arcs } = this.breakpoints;
    for (let arc = 0; arc < tails.length; arc++) {
      const tail = tails[arc];
      const head = heads[arc];
      const low = lowerBounds ? lowerBounds[arc] : 0;
      const high = capacities ? capacities[arc] : Infinity;
      if (!isNode(tail, nodeCount)) throw notANode(`tails[${arc}]`, tail, nodeCount);
      if (!isNode(head, nodeCount)) throw notANode(`heads[${arc}]`, head, nodeCount);
      if (!Number.isSafeInteger(costs[arc])) throw notWhole(`costs[${arc}]`, costs[arc]);
      if (high !== Infinity && !Number.isSafeInteger(high))
        throw notWhole(`capacities[${arc}]`, high);
      this.outDegree[tail]++;
      if (low !== 0 || high < 0) this.loadLowerBound(arc, low, high);
      if (this.nextBreakpoint < arcs.length && arcs[this.nextBreakpoint] === arc) {
        this.loadConvexArc(arc, low, high);
      } else if (low === 0 && arc < this.isHeld.length) {
        this.isHeld[arc] = high > 0 ? 1 : 0;
        if (high > 0) this.tally(tail, costs[arc], high);
      } else {
        this.add(arc, tail, head, costs[arc], high - low);
      }
    }
    if (this.nextBreakpoint < arcs.length) {
      throw new GraphError(
        'invalid',
        `breakpoints.arcs[${this.nextBreakpoint}] is ${arcs[this.nextBreakpoint]}; ` +
          `list arcs from 0 to ${tails.length - 1}, in rising order`,
      );
    }
  }

  finish(): Segments {
    const { from, to, cost, width, origin, supply, dearest } = this;
    // A finite segment's flow is within its width; an infinite one's is a sum of the others'.
    if (this.supplied + (this.hasInfiniteWidth ? this.finiteWidths : 0) > Number.MAX_SAFE_INTEGER) {
      const amounts = this.hasInfiniteWidth ? 'supplies and bounds' : 'supplies and lower bounds';
      throw new GraphError('range', `the ${amounts} add up past 2^53, so flows would not be exact`);
    }
    let sum = 0;
    let largest = 0;
    for (let node = 0; node < dearest.length; node++) {
      sum += dearest[node];
      largest = Math.max(largest, dearest[node]);
    }
    // A path takes at most two of the arcs that leave a node.
    const longestPath = Math.min(2 * sum, largest * dearest.length);
    if (PATHS_IN_A_SUM * (longestPath + 1) > Number.MAX_SAFE_INTEGER) {
      throw new GraphError(
        'range',
        'sums of costs along paths could pass 2^53 and would not be exact',
      );
    }
    const { cheapest, outDegree, pieces } = this;
    const pieceStart = Int32Array.from(this.pieceStart);
    return {
      count: this.count,
      isHeld: this.isHeld,
      from,
      to,
      cost,
      width,
      origin,
      supply,
      cheapest,
      outDegree,
      pieceStart,
      pieces,
      longestPath,
    };
  }

  private loadLowerBound(arc: number, low: number, high: number): void {
    if (!Number.isSafeInteger(low)) throw notWhole(`lowerBounds[${arc}]`, low);
    if (high < low) {
      throw new GraphError(
        'invalid',
        `capacities[${arc}] is ${high}, below the lower bound of ${low}`,
      );
    }
    if (high !== Infinity && high - low > Number.MAX_SAFE_INTEGER) {
      throw new GraphError('range', `the bounds of arc ${arc} are more than 2^53 apart`);
    }
    this.supply[this.network.tails[arc]] -= low;
    this.supply[this.network.heads[arc]] += low;
    this.supplied += 2 * Math.abs(low);
  }

  private loadConvexArc(arc: number, low: number, high: number): void {
    const { arcs, flows, costs } = this.breakpoints;
    const tail = this.network.tails[arc];
    const head = this.network.heads[arc];
    const addPiece = (slope: number, width: number): void => {
      if (width > 0) this.pieces[this.pieceCount++] = this.place;
      this.add(arc, tail, head, slope, width);
    };
    while (this.pieceStart.length <= arc) this.pieceStart.push(this.pieceCount);
    let slope = this.network.costs[arc];
    let start = -Infinity;
    let at = this.nextBreakpoint;
    for (; at < arcs.length && arcs[at] === arc; at++) {
      if (!Number.isSafeInteger(flows[at])) throw notWhole(`breakpoints.flows[${at}]`, flows[at]);
      if (!Number.isSafeInteger(costs[at])) throw notWhole(`breakpoints.costs[${at}]`, costs[at]);
      if (flows[at] <= start) {
        throw new GraphError(
          'invalid',
          `breakpoints.flows[${at}] is ${flows[at]}, not above the ${start} before it on arc ${arc}`,
        );
      }
      if (costs[at] < slope) {
        throw new GraphError(
          'invalid',
          `breakpoints.costs[${at}] is ${costs[at]}, below the ${slope} before it, so the cost of arc ${arc} is not convex`,
        );
      }
      addPiece(slope, Math.min(flows[at], high) - Math.max(start, low));
      start = flows[at];
      slope = costs[at];
    }
    addPiece(slope, high - Math.max(start, low));
    this.pieceStart.push(this.pieceCount);
    this.nextBreakpoint = at;
  }

  /** A segment without width stays a free loop, which the simplex never chooses. */
  private add(arc: number, tail: number, head: number, cost: number, width: number): void {
    const { place } = this;
    this.place += this.stride;
    if (this.place >= this.count) this.place = ++this.column;
    if (width <= 0) return;
    addSegment(this, place, arc, tail, head, cost, width);
    const rival = this.cheapest[tail];
    if (rival < 0 || cost < this.cost[rival]) this.cheapest[tail] = place;
    this.tally(tail, cost, width);
  }

  private tally(tail: number, cost: number, width: number): void {
    if (Math.abs(cost) > this.dearest[tail]) this.dearest[tail] = Math.abs(cost);
    if (width === Infinity) this.hasInfiniteWidth = true;
    else this.finiteWidths += width;
  }
}
