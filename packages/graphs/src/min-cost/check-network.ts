import { checkCount, checkLength, checkNodes, checkWhole, isNode } from '../checks';
import { GraphError } from '../errors';
import { NO_BREAKPOINTS, type Breakpoints, type CostFlowNetwork } from './network';

export function checkNetwork(network: CostFlowNetwork): void {
  const { nodeCount, supplies = [], lowerBounds = [], capacities = [], breakpoints } = network;
  checkShape(network);
  checkWhole('supplies', supplies);
  checkNodes('tails', network.tails, nodeCount);
  checkNodes('heads', network.heads, nodeCount);
  checkWhole('costs', network.costs);
  checkWhole('capacities', capacities, Infinity);
  checkWhole('lowerBounds', lowerBounds);
  checkBounds(lowerBounds, capacities);
  if (breakpoints) checkBreakpoints(breakpoints, network.costs);
}

export function checkShape(network: CostFlowNetwork): void {
  const { nodeCount, supplies, tails, breakpoints = NO_BREAKPOINTS } = network;
  checkCount('nodeCount', nodeCount, 0);
  checkCount('the number of arcs and breakpoints', tails.length + breakpoints.arcs.length, 0);
  if (supplies) checkLength('supplies', supplies, nodeCount, 'nodes');
  checkLength('heads', network.heads, tails.length);
  checkLength('costs', network.costs, tails.length);
  if (network.lowerBounds) checkLength('lowerBounds', network.lowerBounds, tails.length);
  if (network.capacities) checkLength('capacities', network.capacities, tails.length);
  checkLength('breakpoints.flows', breakpoints.flows, breakpoints.arcs.length);
  checkLength('breakpoints.costs', breakpoints.costs, breakpoints.arcs.length);
}

/** Either may be empty. */
function checkBounds(lowerBounds: ArrayLike<number>, capacities: ArrayLike<number>): void {
  for (let arc = 0; arc < capacities.length; arc++) {
    const low = lowerBounds.length > 0 ? lowerBounds[arc] : 0;
    const high = capacities[arc];
    if (high < low) {
      throw new GraphError(
        'invalid',
        `capacities[${arc}] is ${high}, below the lower bound of ${low}`,
      );
    }
    if (low < 0 && high !== Infinity && high - low > Number.MAX_SAFE_INTEGER) {
      throw new GraphError('range', `the bounds of arc ${arc} are more than 2^53 apart`);
    }
  }
}

function checkBreakpoints(
  { arcs, flows, costs }: Breakpoints,
  firstCosts: ArrayLike<number>,
): void {
  checkWhole('breakpoints.flows', flows);
  checkWhole('breakpoints.costs', costs);
  for (let at = 0; at < arcs.length; at++) {
    const arc = arcs[at];
    const previous = at > 0 ? arcs[at - 1] : -1;
    if (!isNode(arc, firstCosts.length) || arc < previous) {
      throw new GraphError(
        'invalid',
        `breakpoints.arcs[${at}] is ${arc}; list arcs from 0 to ${firstCosts.length - 1}, in rising order`,
      );
    }
    if (arc === previous && flows[at] <= flows[at - 1]) {
      throw new GraphError(
        'invalid',
        `breakpoints.flows[${at}] is ${flows[at]}, not above the ${flows[at - 1]} before it on arc ${arc}`,
      );
    }
    const slope = arc === previous ? costs[at - 1] : firstCosts[arc];
    if (costs[at] < slope) {
      throw new GraphError(
        'invalid',
        `breakpoints.costs[${at}] is ${costs[at]}, below the ${slope} before it, so the cost of arc ${arc} is not convex`,
      );
    }
  }
}
