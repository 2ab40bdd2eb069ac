/** Rounds a draft's costs to a number of decimals, and measures the error that this makes. */
import type { Draft } from '../builder/draft';
import { FunctionPool } from '../builder/function-pool';
import type { Scaled } from '../builder/scale';
import { powerOfTen } from '../costs/rational';
import { pastExactRange } from '../errors';
import { Listing } from '../terms/listing';
import { arityOf, FunctionKind, type CostNetwork, type Terms } from '../terms/network';
import { groupByPair, sumOverPair } from '../terms/pairs';
import { costsOf, keysOf, tabulate } from '../terms/term';
import { largestError, roundCost, roundEach, roundSequence, roundTable } from './structure';
import { roundWideTable } from './wide-tables';

const FINEST_DEFAULT_PRECISION = 9;
/** Larger tables are not written out to keep their structure, as no recogniser examines them. */
const MAX_PAIR_CELLS = 2 ** 26;
/** The relative error assumed of a cost computed in floating point: a few last digits. */
const FLOAT_ERROR = 2 ** -50;

/** Nine decimals, or as many as leave room below 2^53 for the sums that solvers form. */
export function defaultPrecision(draft: Draft): number {
  const { sizes, terms } = realNetwork(draft, 1);
  const headroom = 16 * sizes.reduce((largest, size) => Math.max(largest, size), 1);
  const reach = checkReach(terms, draft.pool, headroom);
  return Math.min(
    FINEST_DEFAULT_PRECISION,
    Math.floor(Math.log10(Number.MAX_SAFE_INTEGER / reach)),
  );
}

export function roundDraft(draft: Draft, precision: number): Scaled {
  const scale = powerOfTen(precision).toNumber();
  const rounding = new Rounding(draft, scale);
  rounding.roundRepeatedPairs();
  rounding.roundOtherTerms();
  return { ...rounding.finish(), unit: powerOfTen(-precision), precision };
}

/** The draft with the real-valued weights that give each term's costs, times `scale`. */
function realNetwork(draft: Draft, scale: number): CostNetwork {
  const network = draft.view();
  const { fn, weight: numerators } = network.terms;
  const weight = numerators.map((numerator, term) => {
    const weightDenominator = Math.max(1, draft.weightDenominators.at(term));
    const denominator = Math.max(1, draft.pool.denominators.at(fn[term]));
    return (numerator * scale) / (weightDenominator * denominator);
  });
  return { ...network, terms: { ...network.terms, weight } };
}

class Rounding {
  private readonly real: CostNetwork;
  private readonly pool = new FunctionPool();
  /** By term: its function in the new pool (−1 until it has one), and its weight. */
  private readonly fn: Int32Array;
  private readonly weight: Float64Array;
  /** By new function: the most that any use of it differs from the true costs. */
  private readonly errors: number[] = [];
  private totalError = 0;
  private scratch = new Float64Array(0);

  constructor(
    private readonly draft: Draft,
    private readonly scale: number,
  ) {
    this.real = realNetwork(draft, scale);
    this.fn = new Int32Array(this.real.terms.count).fill(-1);
    this.weight = new Float64Array(this.real.terms.count).fill(1);
    checkReach(this.real.terms, draft.pool);
    const { count, keys, costs } = this.real.functions;
    this.pool.reserve(count, keys.length, costs.length);
  }

  /**
   * Submodularity is judged on the sum over a pair, so it is the sum that must be rounded. The
   * pair's first term takes it, and the others become zero. A counting term stays one.
   */
  roundRepeatedPairs(): void {
    const { real } = this;
    const isTable = (term: number): boolean =>
      real.functions.kind[real.terms.fn[term]] !== FunctionKind.Counting;
    const pairs = groupByPair(real, isTable);
    const known = new Map<number, number>();
    for (let pair = 0; pair < pairs.count; pair++) {
      if (pairs.termStart[pair + 1] - pairs.termStart[pair] === 1) continue;
      const members = pairs.terms.subarray(pairs.termStart[pair], pairs.termStart[pair + 1]);
      if (members.every((term) => this.isExact(term))) continue;
      let fn = known.get(pairs.table[pair]);
      if (fn === undefined) {
        const sum = sumOverPair(real, pairs, pair, MAX_PAIR_CELLS);
        if (!sum) continue;
        const magnitude = members.reduce((total, term) => total + this.magnitudeOf(term), 0);
        const shape = this.keysOf(members[0]);
        fn = this.round(sum.kind, shape.subarray(0, 2), 2, sum.costs, members.length * magnitude);
        known.set(pairs.table[pair], fn);
      }
      this.useRounded(members[0], fn);
      for (const term of members.subarray(1)) this.fn[term] = this.zeroLike(term);
    }
  }

  roundOtherTerms(): void {
    const { terms, functions } = this.real;
    /** By old function: its exact copy; and its latest rounding, with the weight that had. */
    const copies = new Int32Array(functions.count).fill(-1);
    const latest = new Int32Array(functions.count);
    const latestWeight = new Float64Array(functions.count).fill(NaN);
    for (let term = 0; term < terms.count; term++) {
      if (this.fn[term] >= 0) continue;
      const old = terms.fn[term];
      if (this.isExact(term)) {
        if (copies[old] < 0) {
          copies[old] = this.pool.add(
            functions.kind[old],
            this.keysOf(term),
            costsOf(functions, old),
            1,
          );
        }
        this.fn[term] = copies[old];
        if (this.magnitudeOf(term) > 0) this.weight[term] = terms.weight[term];
        continue;
      }
      if (latestWeight[old] !== terms.weight[term]) {
        latestWeight[old] = terms.weight[term];
        latest[old] = this.roundTerm(term);
      }
      this.useRounded(term, latest[old]);
    }
  }

  finish(): { network: CostNetwork; error: number } {
    const { fn, weight, real, pool } = this;
    const network = { ...real, terms: { ...real.terms, fn, weight }, functions: pool.view() };
    checkReach(network.terms, pool);
    return { network, error: this.totalError / this.scale };
  }

  private roundTerm(term: number): number {
    const { terms, functions } = this.real;
    const old = terms.fn[term];
    const arity = arityOf(terms, term);
    const keys = this.keysOf(term);
    const magnitude = this.magnitudeOf(term);
    if (
      functions.kind[old] === FunctionKind.Sparse &&
      arity === 2 &&
      keys[0] * keys[1] <= MAX_PAIR_CELLS
    ) {
      // It stays sparse unless its structure needs some default costs rounded the other way.
      const table = tabulate(functions, old, 2).map((cost) =>
        cost === Infinity ? cost : terms.weight[term] * cost,
      );
      const rounded = roundTable(table, keys[0], this.noise(magnitude));
      if (rounded.some((cost, cell) => cost !== roundCost(table[cell]))) {
        return this.round(FunctionKind.Dense, keys.subarray(0, 2), 2, table, magnitude);
      }
    }
    const costs = this.weighted(term);
    const isWide = arity > 2 && functions.kind[old] !== FunctionKind.Counting;
    return (
      (isWide ? this.roundWide(functions.kind[old], keys, arity, costs, magnitude) : undefined) ??
      this.round(functions.kind[old], keys, arity, costs, magnitude)
    );
  }

  /** The next call overwrites it. */
  private weighted(term: number): Float64Array {
    const { terms, functions } = this.real;
    const start = functions.costStart[terms.fn[term]];
    const length = functions.costEnd[terms.fn[term]] - start;
    if (this.scratch.length !== length) this.scratch = new Float64Array(length);
    const { scratch } = this;
    const weight = terms.weight[term];
    for (let at = 0; at < length; at++) {
      const cost = functions.costs[start + at];
      scratch[at] = cost === Infinity ? cost : weight * cost;
    }
    return scratch;
  }

  /** Only for a table that needs more than each cost rounded alone. */
  private roundWide(
    kind: number,
    keys: Int32Array,
    arity: number,
    costs: Float64Array,
    magnitude: number,
  ): number | undefined {
    const shape = keys.subarray(0, arity);
    const table =
      kind === FunctionKind.Dense
        ? new Listing(shape, costs)
        : new Listing(shape, costs.subarray(1), keys.subarray(arity), costs[0]);
    const rounded = roundWideTable(table, this.noise(magnitude));
    if (rounded?.tuples) {
      const withDefault = costs.slice();
      withDefault.set(rounded.costs, 1);
      return this.store(kind, keys, costs, withDefault, magnitude);
    }
    const dense = rounded && table.dense();
    return dense && this.store(FunctionKind.Dense, shape, dense.costs, rounded.costs, magnitude);
  }

  private round(
    kind: number,
    keys: Int32Array,
    arity: number,
    costs: Float64Array,
    magnitude: number,
  ): number {
    const noise = this.noise(magnitude);
    let rounded: Float64Array;
    if (kind === FunctionKind.Difference || kind === FunctionKind.Counting) {
      rounded = roundSequence(costs, noise);
    } else if (kind === FunctionKind.Dense && arity === 2) {
      rounded = roundTable(costs, keys[0], noise);
    } else {
      rounded = roundEach(costs);
    }
    return this.store(kind, keys, costs, rounded, magnitude);
  }

  private store(
    kind: number,
    keys: Int32Array,
    costs: Float64Array,
    rounded: Float64Array,
    magnitude: number,
  ): number {
    const error = largestError(costs, rounded);
    const fn = this.pool.add(kind, keys, rounded, 1);
    this.errors[fn] = Math.max(
      this.errors[fn] ?? 0,
      error + FLOAT_ERROR * Math.max(this.scale, magnitude),
    );
    return fn;
  }

  private useRounded(term: number, fn: number): void {
    this.fn[term] = fn;
    this.totalError += this.errors[fn];
  }

  /** Zero everywhere; a difference stays one, so that a sum of differences needs no table. */
  private zeroLike(term: number): number {
    const kind = this.real.functions.kind[this.real.terms.fn[term]];
    const shape = this.keysOf(term).subarray(0, 2);
    return kind === FunctionKind.Difference
      ? this.pool.add(kind, shape, new Float64Array(shape[0] + shape[1] - 1), 1)
      : this.pool.add(FunctionKind.Sparse, shape, new Float64Array(1), 1);
  }

  /** Whether the term's costs are whole at this scale, so that its function can stay as it is. */
  private isExact(term: number): boolean {
    const { draft, scale } = this;
    const { fn, weight } = this.real.terms;
    if (draft.pool.magnitudes.items[fn[term]] === 0) return true;
    const denominator = draft.pool.denominators.at(fn[term]);
    const weightDenominator = draft.weightDenominators.at(term);
    return (
      denominator >= 1 &&
      weightDenominator >= 1 &&
      scale % (denominator * weightDenominator) === 0 &&
      // The weight was computed as a product and then a quotient: exact if the product was.
      weight[term] * denominator * weightDenominator <= Number.MAX_SAFE_INTEGER
    );
  }

  /** The error of a logarithm is absolute, so costs near zero get the noise of a cost of 1. */
  private noise(magnitude: number): number {
    return 16 * FLOAT_ERROR * Math.max(this.scale, magnitude);
  }

  private magnitudeOf(term: number): number {
    const { fn, weight } = this.real.terms;
    return weight[term] * this.draft.pool.magnitudes.items[fn[term]];
  }

  private keysOf(term: number): Int32Array {
    const { terms, functions } = this.real;
    return keysOf(functions, terms.fn[term], arityOf(terms, term));
  }
}

/** The sum of the terms' largest costs, times `headroom`. Refuses the term that takes it past 2^53. */
function checkReach(terms: Terms, pool: FunctionPool, headroom = 1): number {
  let reach = 0;
  for (let term = 0; term < terms.count; term++) {
    reach += headroom * terms.weight[term] * pool.magnitudes.items[terms.fn[term]];
    if (!(reach <= Number.MAX_SAFE_INTEGER)) throw pastExactRange(term);
  }
  return reach;
}
