/** Our side of a global minimum cut benchmark, in a process of its own. */
import { globalMinCut } from '@vcsp/graphs';
import { readNetwork } from '../inputs/network-file';

const { nodeCount, tails, heads, last: weights } = readNetwork();
const start = performance.now();
const result = globalMinCut({ nodeCount, tails, heads, weights });
const seconds = (performance.now() - start) / 1000;
if (result.status !== 'optimal') throw new Error(`the cut is ${result.status}`);
console.log(JSON.stringify({ value: result.value, seconds }));
