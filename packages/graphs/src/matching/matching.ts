import { GraphError } from '../errors';
import { checkGraph, copyWeights, type Graph } from '../graph';
import { Watch, type Limits } from '../limits';
import { takeApart, type MatchingDual } from './dual';
import { Matcher } from './matcher';

/** Parallel edges are allowed, and loops are never matched. */
export interface EdgeWeightedGraph extends Graph {
  /** By edge: a whole number of either sign. Default: 1. */
  readonly weights?: ArrayLike<number>;
}

export interface MatchingOptions extends Limits {
  /** Finds the heaviest of the matchings that have the most edges. Default: false. */
  readonly maxCardinality?: boolean;
}

export interface OptimalMatching {
  readonly status: 'optimal';
  readonly weight: number;
  /** The matched edges, in rising order. */
  readonly edges: Int32Array;
  /** By node: its partner, or −1. */
  readonly mates: Int32Array;
  /** It proves the matching optimal for the weights with `bonus` added to each. */
  readonly dual: MatchingDual;
  /** 0 unless `maxCardinality` is set; then more than any two matchings differ in weight. */
  readonly bonus: number;
}

export interface StoppedMatching {
  readonly status: 'stopped';
  /** The optimum is at least this. */
  readonly bound: number;
}

export type MatchingResult = OptimalMatching | StoppedMatching;

export type PerfectMatchingResult =
  | MatchingResult
  | {
      readonly status: 'infeasible';
      /** Nodes, perhaps none, without which more components have an odd size than their number. */
      readonly barrier: Int32Array;
    };

/** Doubled weights, and the duals and times formed from them, stay within this many of the largest. */
const HEADROOM = 32;

/**
 * A heaviest set of edges that share no node, in O(nm log n).
 *
 * @throws GraphError for a malformed graph, or one whose sums could pass 2^53.
 */
export function maxWeightMatching(
  graph: EdgeWeightedGraph,
  options: MatchingOptions = {},
): MatchingResult {
  const watch = new Watch(options);
  const { weights, reach } = load(graph, options.maxCardinality === true);
  const bonus = options.maxCardinality ? reach + 1 : 0;
  const matcher = new Matcher(graph, bonus ? weights.map((own) => own + bonus) : weights, false);
  const bound = (): number => {
    if (bonus === 0) return matcher.weight;
    return weights.some((own) => own < 0) ? -reach : 0;
  };
  return matcher.run(-Infinity, () => watch.shouldStop(bound)) === 'stopped'
    ? { status: 'stopped', bound: bound() }
    : { ...readMatching(matcher, weights, 1), bonus };
}

/**
 * A lightest set of edges that holds each node once, in O(nm log n).
 *
 * @throws GraphError for a malformed graph, or one whose sums could pass 2^53.
 */
export function minWeightPerfectMatching(
  graph: EdgeWeightedGraph,
  limits: Limits = {},
): PerfectMatchingResult {
  const watch = new Watch(limits);
  const { weights, reach } = load(graph, true);
  const matcher = new Matcher(
    graph,
    weights.map((own) => -own),
    true,
  );
  const bound = (): number => 0 - matcher.ceiling;
  const shouldStop = (): boolean => watch.shouldStop(bound);
  let outcome = graph.nodeCount % 2 === 0 ? matcher.run(-reach, shouldStop) : 'stuck';
  if (outcome === 'optimal') return { ...readMatching(matcher, weights, -1), bonus: 0 };
  if (outcome === 'stuck') {
    // Without weights no time passes, so a search is stuck only when its tree can grow no more.
    const unweighted = new Matcher(graph, weights.fill(0), true);
    outcome = unweighted.run(0, shouldStop);
    if (outcome === 'stuck') return { status: 'infeasible', barrier: unweighted.barrier() };
  }
  return { status: 'stopped', bound: bound() };
}

/**
 * The reach is the sum over the nodes of the largest magnitude of a weight there. Where the number
 * of edges comes first, a single dual can grow to that.
 */
function load(
  graph: EdgeWeightedGraph,
  sizeComesFirst: boolean,
): { weights: Float64Array; reach: number } {
  checkGraph(graph);
  const { nodeCount, tails, heads } = graph;
  const weights = copyWeights(graph.weights, tails.length, 'edges');
  const largest = new Float64Array(nodeCount);
  for (let edge = 0; edge < weights.length; edge++) {
    const magnitude = Math.abs(weights[edge]);
    if (magnitude > largest[tails[edge]]) largest[tails[edge]] = magnitude;
    if (magnitude > largest[heads[edge]]) largest[heads[edge]] = magnitude;
  }
  let reach = 0;
  let heaviest = 0;
  for (let node = 0; node < nodeCount; node++) {
    reach += largest[node];
    heaviest = Math.max(heaviest, largest[node]);
  }
  const needed = Math.max(reach, HEADROOM * (sizeComesFirst ? reach : heaviest));
  if (needed <= Number.MAX_SAFE_INTEGER) return { weights, reach };
  throw new GraphError('range', 'the weights are so large that sums of duals could pass 2^53');
}

function readMatching(
  { arcs, blossoms }: Matcher,
  weights: Float64Array,
  sign: number,
): Omit<OptimalMatching, 'bonus'> {
  const dual = takeApart(blossoms, sign / 2);
  const edges = blossoms.mate.filter((arc) => arc >= 0 && (arc & 1) === 0).map((arc) => arc >> 1);
  return {
    status: 'optimal',
    weight: edges.reduce((sum, edge) => sum + weights[edge], 0),
    edges: edges.sort(),
    mates: blossoms.mate.map((arc) => (arc < 0 ? -1 : arcs.from[arc ^ 1])),
    dual,
  };
}
