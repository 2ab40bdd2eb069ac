/** The npm package `edmonds-blossom` on a matching benchmark, in a process of its own. */
import { createRequire } from 'node:module';
import { reportMatching } from './matching-report';
import { readNetwork } from '../inputs/network-file';

/** From edges as `[tail, head, weight]` to each node's mate. The package has no types. */
const blossom = createRequire(__filename)('edmonds-blossom') as (edges: number[][]) => number[];

const { nodeCount, tails, heads, last: weights } = readNetwork();
const edges = Array.from(weights, (weight, edge) => [tails[edge], heads[edge], weight]);
reportMatching(nodeCount, () => {
  const mates = blossom(edges);
  return edges.reduce((sum, [tail, head, weight]) => sum + (mates[tail] === head ? weight : 0), 0);
});
