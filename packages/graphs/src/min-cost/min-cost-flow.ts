import { Watch, type Limits } from '../limits';
import { cycleThrough, reachableFrom, readFlows, strandedNode } from './evidence';
import { checkShape, type CostFlowNetwork } from './network';
import { splitIntoSegments } from './segments';
import { Simplex } from './simplex';
import { costOfFlow, floorOf } from './totals';

export type MinCostFlowResult =
  | {
      readonly status: 'optimal';
      readonly cost: number;
      /** By arc. */
      readonly flows: Float64Array;
      /**
       * By node; they prove the flow optimal. The rise in potential along an arc is at most what
       * one more unit on it would cost, and at least what one less would save.
       */
      readonly potentials: Float64Array;
    }
  | {
      readonly status: 'unbalanced';
      /** The sum of the supplies, which is not 0. */
      readonly surplus: number;
    }
  | {
      readonly status: 'infeasible';
      /**
       * By node, 1 in a set whose supply is more than can leave it: the capacities of the arcs out
       * of it, less the lower bounds of those into it.
       */
      readonly cut: Uint8Array;
    }
  | {
      readonly status: 'unbounded';
      /** A flow exists, and these arcs, in order, are a cycle of infinite capacity and negative cost. */
      readonly cycle: Int32Array;
    }
  | {
      readonly status: 'stopped';
      /** No flow costs less. May be −Infinity. */
      readonly bound: number;
    };

/**
 * The cheapest flow that meets the supplies and bounds. The network's arrays are neither changed
 * nor kept.
 *
 * @throws GraphError for a malformed network, or one whose sums could pass 2^53.
 */
export function minCostFlow(network: CostFlowNetwork, limits: Limits = {}): MinCostFlowResult {
  const watch = new Watch(limits);
  checkShape(network);
  const segments = splitIntoSegments(network);
  const surplus = segments.supply.reduce((sum, supply) => sum + supply, 0);
  if (surplus !== 0) return { status: 'unbalanced', surplus };

  let floor: number | undefined;
  const bound = (): number => (floor ??= floorOf(network));
  const shouldStop = (): boolean => watch.shouldStop(bound);
  const simplex = new Simplex(network, segments);
  let outcome = simplex.run(shouldStop);
  let cycle: Int32Array | undefined;
  if (outcome === 'unbounded') {
    // The cycle matters only if there is a flow at all.
    cycle = cycleThrough(simplex.entering, segments, simplex.tree);
    simplex.forgetCosts();
    outcome = simplex.run(shouldStop);
  }
  if (outcome === 'stopped') return { status: 'stopped', bound: bound() };

  const { tree } = simplex;
  const flows = readFlows(network, segments, tree);
  const stranded = strandedNode(tree);
  if (stranded >= 0) return { status: 'infeasible', cut: reachableFrom(stranded, network, flows) };
  if (cycle) return { status: 'unbounded', cycle };
  return {
    status: 'optimal',
    cost: costOfFlow(network, flows),
    flows,
    potentials: tree.potentials(),
  };
}
