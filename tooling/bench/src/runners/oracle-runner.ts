/** General submodular minimisation of a network's cut function, which it knows only by calling it. */
import { minimiseSubmodular } from '@vcsp/graphs';
import { readNetwork } from '../inputs/network-file';

const { nodeCount, source, sink, tails, heads, capacities, last } = readNetwork();
let calls = 0;

function capacityOf(side: Uint8Array): number {
  let total = 0;
  for (let arc = 0; arc < tails.length; arc++) {
    const crossing = side[tails[arc]] - side[heads[arc]];
    if (crossing !== 0) total += crossing > 0 ? capacities[arc] : last[arc];
  }
  calls++;
  return total;
}

const start = performance.now();
const result = minimiseSubmodular(
  { size: nodeCount, value: capacityOf },
  { include: [source], exclude: [sink] },
);
const seconds = (performance.now() - start) / 1000;
if (result.status !== 'optimal') throw new Error(`the minimum is ${result.status}`);
console.log(JSON.stringify({ value: result.value, seconds, remark: `${calls} calls` }));
