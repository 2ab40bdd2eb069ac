import { checkNodes } from '../checks';
import { checkLengths, checkShape, type FlowNetwork } from '../max-flow/network';
import { checkShape as checkCostShape } from '../min-cost/check-network';
import { NO_BREAKPOINTS, type CostFlowNetwork } from '../min-cost/network';
import { demand, judge, whole, type GraphVerification } from './verdict';

/**
 * Checks that a flow is a maximum and a cut a minimum: the flow fits, and fills every arc out of the cut.
 * `cut` has, by node, 1 on the source side.
 *
 * @throws GraphError for a malformed network.
 */
export function verifyMaxFlow(
  network: FlowNetwork,
  { flows, cut }: { readonly flows: ArrayLike<number>; readonly cut: ArrayLike<number> },
): GraphVerification {
  const { source, sink, tails, heads, capacities, reverseCapacities } = network;
  checkShape(network);
  checkLengths(network, tails.length);
  checkArcs(network);
  return judge(() => {
    demand(cut.length === network.nodeCount, 'the cut does not have an entry for each node');
    demand(cut[source] === 1 && cut[sink] !== 1, 'the cut does not part the source from the sink');
    const outflows = outflowsOf(network, flows);
    outflows.forEach((outflow, node) =>
      demand(
        outflow === 0n || node === source || node === sink,
        'flow is not conserved at node #',
        node,
      ),
    );
    for (let arc = 0; arc < tails.length; arc++) {
      const least = -(reverseCapacities?.[arc] ?? 0);
      demand(
        flows[arc] >= least && flows[arc] <= capacities[arc],
        'the flow on arc # does not fit',
        arc,
      );
      const leaves = cut[tails[arc]] === 1;
      if (leaves !== (cut[heads[arc]] === 1))
        demand(
          flows[arc] === (leaves ? capacities[arc] : least),
          'arc # crosses the cut with room left',
          arc,
        );
    }
    return outflows[source];
  });
}

/** As `minCostFlow` gives them. */
export type MinCostFlowProof =
  | {
      readonly status: 'optimal';
      readonly flows: ArrayLike<number>;
      readonly potentials: ArrayLike<number>;
    }
  | { readonly status: 'infeasible'; readonly cut: ArrayLike<number> };

/**
 * Checks that a flow is the cheapest, by its potentials; or that there is none, by an overfull cut.
 *
 * @throws GraphError for a malformed network.
 */
export function verifyMinCostFlow(
  network: CostFlowNetwork,
  proof: MinCostFlowProof,
): GraphVerification {
  checkCostShape(network);
  checkArcs(network);
  return judge(() => {
    if (proof.status === 'optimal') return provedCost(network, proof);
    checkOverfull(network, proof.cut);
    return undefined;
  });
}

function provedCost(
  network: CostFlowNetwork,
  { flows, potentials }: MinCostFlowProof & { status: 'optimal' },
): bigint {
  const {
    supplies,
    tails,
    heads,
    costs,
    lowerBounds,
    capacities,
    breakpoints: bends = NO_BREAKPOINTS,
  } = network;
  demand(potentials.length === network.nodeCount, 'there is not a potential for each node');
  const heights = Array.from(potentials, (own, node) =>
    whole(own, 'the potential of node #', node),
  );
  outflowsOf(network, flows).forEach((outflow, node) =>
    demand(
      outflow === whole(supplies?.[node] ?? 0, 'the supply of node #', node),
      'the supply of node # is not met',
      node,
    ),
  );
  let total = 0n;
  let bend = 0;
  for (let arc = 0; arc < tails.length; arc++) {
    const [flow, least, most] = [
      flows[arc],
      lowerBounds?.[arc] ?? 0,
      capacities?.[arc] ?? Infinity,
    ];
    demand(flow >= least && flow <= most, 'the flow on arc # does not fit', arc);
    // The costs of the next unit and of the last. Each bend adds its change of slope for the flow past it.
    let slope = whole(costs[arc], 'the cost of arc #', arc);
    let [next, last] = [slope, slope];
    total += slope * BigInt(flow);
    for (; bend < bends.arcs.length && bends.arcs[bend] === arc; bend++) {
      const at = whole(bends.flows[bend], 'the flow of breakpoint #', bend);
      const change = whole(bends.costs[bend], 'the cost of breakpoint #', bend) - slope;
      demand(change >= 0n, 'the costs of arc # are not convex', arc);
      slope += change;
      if (flow >= at) next += change;
      if (flow > at) [last, total] = [last + change, total + change * (BigInt(flow) - at)];
      if (at < 0n) total += change * at;
    }
    const rise = heights[heads[arc]] - heights[tails[arc]];
    demand(flow === most || rise <= next, 'more flow on arc # would pay', arc);
    demand(flow === least || rise >= last, 'less flow on arc # would pay', arc);
  }
  demand(bend === bends.arcs.length, 'breakpoint # is out of order', bend);
  return total;
}

function checkOverfull(network: CostFlowNetwork, cut: ArrayLike<number>): void {
  const { nodeCount, supplies, tails, heads, lowerBounds, capacities } = network;
  demand(cut.length === nodeCount, 'the cut does not have an entry for each node');
  let surplus = 0n;
  for (let node = 0; node < nodeCount; node++)
    if (cut[node] === 1) surplus += whole(supplies?.[node] ?? 0, 'the supply of node #', node);
  for (let arc = 0; arc < tails.length; arc++) {
    const leaves = cut[tails[arc]] === 1;
    if (leaves === (cut[heads[arc]] === 1)) continue;
    const limit = leaves ? (capacities?.[arc] ?? Infinity) : -(lowerBounds?.[arc] ?? 0);
    surplus -= whole(limit, 'what arc # lets out of the cut', arc);
  }
  demand(surplus > 0n, 'the supply in the cut can all leave it');
}

type Arcs = Pick<FlowNetwork, 'nodeCount' | 'tails' | 'heads'>;

function checkArcs({ nodeCount, tails, heads }: Arcs): void {
  checkNodes('tails', tails, nodeCount);
  checkNodes('heads', heads, nodeCount);
}

function outflowsOf({ nodeCount, tails, heads }: Arcs, flows: ArrayLike<number>): bigint[] {
  demand(flows.length === tails.length, 'there is not a flow for each arc');
  const outflows = Array<bigint>(nodeCount).fill(0n);
  for (let arc = 0; arc < tails.length; arc++) {
    if (flows[arc] === 0) continue;
    const flow = whole(flows[arc], 'the flow on arc #', arc);
    outflows[tails[arc]] += flow;
    outflows[heads[arc]] -= flow;
  }
  return outflows;
}
