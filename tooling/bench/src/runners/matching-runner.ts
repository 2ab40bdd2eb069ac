/** Our side of a matching benchmark, in a process of its own. */
import { maxWeightMatching } from '@vcsp/graphs';
import { reportMatching } from './matching-report';
import { readNetwork } from '../inputs/network-file';

const { nodeCount, tails, heads, last: weights } = readNetwork();
reportMatching(nodeCount, () => {
  const result = maxWeightMatching({ nodeCount, tails, heads, weights });
  if (result.status !== 'optimal') throw new Error(`the matching is ${result.status}`);
  return result.weight;
});
