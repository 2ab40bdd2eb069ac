/** The npm package `edmonds-blossom` on a matching benchmark, in a process of its own. */
import { createRequire } from 'node:module';
import { readNetwork } from './network-file';

/** From edges as `[tail, head, weight]` to each node's mate. The package has no types. */
const blossom = createRequire(__filename)('edmonds-blossom') as (edges: number[][]) => number[];

const { tails, heads, last: weights } = readNetwork();
const edges = Array.from(weights, (weight, edge) => [tails[edge], heads[edge], weight]);
const start = performance.now();
const mates = blossom(edges);
const seconds = (performance.now() - start) / 1000;
const value = edges.reduce((sum, [tail, head, weight]) => sum + (mates[tail] === head ? weight : 0), 0);
console.log(JSON.stringify({ value, seconds }));
