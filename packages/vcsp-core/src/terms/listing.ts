/** A table on its own, as rows of tuples with their costs. */
import { cellCount, FunctionKind, nextTuple, shapeOf, type CostNetwork } from './network';
import { findTuple, spreadExceptions, tabulate, termAt } from './term';

/** The most cells of a function that are written out. */
const MAX_CELLS = 2 ** 26;

export class Listing {
  /** Without `tuples`, every tuple has a row. Either way the rows rise, last variable fastest. */
  constructor(
    readonly shape: Int32Array,
    readonly costs: Float64Array,
    readonly tuples?: Int32Array,
    /** The cost of the tuples that have no row. */
    readonly fallback = Infinity,
  ) {}

  /** Of a term's function, without its weight. Nothing if too many cells would be written out. */
  static of(network: CostNetwork, index: number): Listing | undefined {
    const { functions, terms } = network;
    const term = termAt(network, index);
    const shape = shapeOf(network, index);
    if (term.kind === 'sparse') return new Listing(shape, term.costs, term.tuples, term.default);
    const fn = terms.fn[index];
    if (functions.kind[fn] !== FunctionKind.Dense && cellCount(shape) > MAX_CELLS) return undefined;
    return new Listing(shape, tabulate(functions, fn, shape.length));
  }

  get forbidsSome(): boolean {
    return (
      this.costs.includes(Infinity) || (this.tuples !== undefined && this.fallback === Infinity)
    );
  }

  costOf(tuple: Int32Array): number {
    const { shape, costs, tuples } = this;
    if (tuples) {
      const row = findTuple(tuples, 0, costs.length, tuple, 0, shape.length);
      return row < 0 ? this.fallback : costs[row];
    }
    let cell = 0;
    for (let place = 0; place < shape.length; place++) cell = cell * shape[place] + tuple[place];
    return costs[cell];
  }

  /** Visits the rows in order, until one gives a result. The tuple's array is used again. */
  find<T>(visit: (tuple: Int32Array, cost: number, row: number) => T | undefined): T | undefined {
    const { shape, costs, tuples } = this;
    const tuple = new Int32Array(shape.length);
    for (let row = 0; row < costs.length; row++) {
      if (tuples) {
        for (let place = 0; place < tuple.length; place++)
          tuple[place] = tuples[row * tuple.length + place];
      }
      const result = visit(tuple, costs[row], row);
      if (result !== undefined) return result;
      if (!tuples) nextTuple(tuple, shape);
    }
    return undefined;
  }

  forEach(visit: (tuple: Int32Array, cost: number, row: number) => void): void {
    this.find((tuple, cost, row): undefined => {
      visit(tuple, cost, row);
    });
  }

  /** With a row for every tuple. Nothing if that makes too many. */
  dense(): Listing | undefined {
    const { shape, tuples, costs } = this;
    if (!tuples) return this;
    if (cellCount(shape) > MAX_CELLS) return undefined;
    const all = new Float64Array(costs.length + 1).fill(this.fallback);
    all.set(costs, 1);
    return new Listing(shape, spreadExceptions(shape, tuples, all));
  }

  /** With ranks in place of values. `orders` lists, by place, the values from the lowest rank. */
  ranked(orders: readonly Int32Array[]): Listing {
    if (orders.every((order) => order.every((value, rank) => value === rank))) return this;
    const { shape, tuples, costs } = this;
    const arity = shape.length;
    if (!tuples) {
      const values = new Int32Array(arity);
      const moved = new Float64Array(costs.length);
      this.forEach((ranks, _, row) => {
        for (let place = 0; place < arity; place++) values[place] = orders[place][ranks[place]];
        moved[row] = this.costOf(values);
      });
      return new Listing(shape, moved);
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
    return new Listing(
      shape,
      costs.map((_, row) => costs[rows[row]]),
      ranks.map((_, at) => ranks[rows[Math.floor(at / arity)] * arity + (at % arity)]),
      this.fallback,
    );
  }

  /** By place and value: the first allowed row that has at least this value there, as far as there is one. */
  firstRows(): Int32Array[][] {
    const firsts = Array.from(this.shape, (): Int32Array[] => []);
    this.forEach((tuple, cost) => {
      let copy: Int32Array | undefined;
      for (let place = 0; place < tuple.length && cost < Infinity; place++) {
        while (firsts[place].length <= tuple[place]) firsts[place].push((copy ??= tuple.slice()));
      }
    });
    return firsts;
  }

  /** For a Boolean function of nothing but how many of its variables are 1: the cost of each count. */
  byCount(): Float64Array | undefined {
    const arity = this.shape.length;
    if (this.shape.some((size) => size !== 2)) return undefined;
    const costs = new Float64Array(arity + 1).fill(this.fallback);
    const rows = new Int32Array(arity + 1);
    const differs = this.find((tuple, cost) => {
      if (this.tuples && cost === this.fallback) return undefined;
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
}
