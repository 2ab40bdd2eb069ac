import type { TupleTable } from './tuple-table';

/** For a Boolean function of nothing but how many of its variables are 1: the cost of each count. */
export function costsByCount(table: TupleTable): Float64Array | undefined {
  const arity = table.shape.length;
  if (table.shape.some((size) => size !== 2)) return undefined;
  const costs = new Float64Array(arity + 1).fill(table.fallback);
  const rows = new Int32Array(arity + 1);
  const differs = table.find((tuple, cost) => {
    if (table.tuples && cost === table.fallback) return undefined;
    let count = 0;
    for (let place = 0; place < arity; place++) count += tuple[place];
    if (rows[count]++ === 0) costs[count] = cost;
    return costs[count] === cost ? undefined : true;
  });
  for (let count = 0, ways = 1; 2 * count <= arity && !differs; count++) {
    if ([count, arity - count].some((at) => rows[at] > 0 && rows[at] !== ways)) return undefined;
    ways = (ways * (arity - count)) / (count + 1);
  }
  return differs ? undefined : costs;
}
