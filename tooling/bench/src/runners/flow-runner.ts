/** Our side of a graph benchmark, in a process of its own, with the same input and output as a peer. */
import { maxFlow, minCostFlow } from '@vcsp/graphs';
import { readNetwork } from '../inputs/network-file';

const { nodeCount, source, sink, tails, heads, capacities, last, supplies } = readNetwork();

const start = performance.now();
const result =
  supplies.length > 0
    ? minCostFlow({ nodeCount, supplies, tails, heads, capacities, costs: last })
    : maxFlow({ nodeCount, source, sink, tails, heads, capacities, reverseCapacities: last });
const seconds = (performance.now() - start) / 1000;
if (result.status !== 'optimal') throw new Error(`the flow is ${result.status}`);

const value = 'cost' in result ? result.cost : result.value;
console.log(JSON.stringify({ value, seconds }));
