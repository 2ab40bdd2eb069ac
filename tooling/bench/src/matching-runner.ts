/** Our side of a matching benchmark, in a process of its own. */
import { maxWeightMatching } from '@vcsp/graphs';
import { readNetwork } from './network-file';

const { nodeCount, tails, heads, last: weights } = readNetwork();
const start = performance.now();
const result = maxWeightMatching({ nodeCount, tails, heads, weights });
const seconds = (performance.now() - start) / 1000;
if (result.status !== 'optimal') throw new Error(`the matching is ${result.status}`);
console.log(JSON.stringify({ value: result.weight, seconds }));
