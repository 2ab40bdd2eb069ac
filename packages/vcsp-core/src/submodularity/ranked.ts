import { TupleTable } from '../terms/tuple-table';

/** With ranks in place of values. `orders` lists, by place, the values from the lowest rank. */
export function ranked(table: TupleTable, orders: readonly Int32Array[]): TupleTable {
  if (orders.every((order) => order.every((value, rank) => value === rank))) return table;
  const { shape, tuples, costs } = table;
  const arity = shape.length;
  if (!tuples) {
    const values = new Int32Array(arity);
    const moved = new Float64Array(costs.length);
    table.forEach((ranks, _, row) => {
      for (let place = 0; place < arity; place++) values[place] = orders[place][ranks[place]];
      moved[row] = table.costOf(values);
    });
    return new TupleTable(shape, moved);
  }
  const ranksOf = orders.map((order) => {
    const ranks = new Int32Array(order.length);
    order.forEach((value, rank) => (ranks[value] = rank));
    return ranks;
  });
  const ranks = tuples.map((value, at) => ranksOf[at % arity][value]);
  const rows = Int32Array.from(costs.keys()).sort((a, b) => {
    let place = 0;
    while (place < arity - 1 && ranks[a * arity + place] === ranks[b * arity + place]) place++;
    return ranks[a * arity + place] - ranks[b * arity + place];
  });
  return new TupleTable(
    shape,
    costs.map((_, row) => costs[rows[row]]),
    ranks.map((_, at) => ranks[rows[Math.floor(at / arity)] * arity + (at % arity)]),
    table.fallback,
  );
}
