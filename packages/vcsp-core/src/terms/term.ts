/** Reading one term out of the flat arrays. */
import {
  arityOf,
  cellCount,
  FunctionKind,
  nextTuple,
  scopeOf,
  type CostFunctions,
  type CostNetwork,
} from './network';

/** A view of one term, in indices and internal costs. The term's cost is `weight` × its entry. */
export type Term = { readonly scope: Int32Array; readonly weight: number } & (
  | { readonly kind: 'dense' | 'difference'; readonly costs: Float64Array }
  | {
      readonly kind: 'sparse';
      readonly default: number;
      /** The exceptions, one after another. */
      readonly tuples: Int32Array;
      readonly costs: Float64Array;
    }
  | {
      readonly kind: 'counting';
      /** For each variable of the scope, the values that count. */
      readonly values: readonly Int32Array[];
      readonly costs: Float64Array;
    }
);

/**
 * A term by its number. Its arrays are views of the network's, and the layouts are those of
 * `FunctionKind`.
 */
export function termAt({ terms, functions }: CostNetwork, term: number): Term {
  const fn = terms.fn[term];
  const scope = scopeOf(terms, term);
  const weight = terms.weight[term];
  const costs = costsOf(functions, fn);
  const keys = keysOf(functions, fn, scope.length).subarray(scope.length);
  switch (functions.kind[fn]) {
    case FunctionKind.Dense:
      return { kind: 'dense', scope, weight, costs };
    case FunctionKind.Difference:
      return { kind: 'difference', scope, weight, costs };
    case FunctionKind.Sparse:
      return {
        kind: 'sparse',
        scope,
        weight,
        default: costs[0],
        tuples: keys,
        costs: costs.subarray(1),
      };
    default: {
      let at = 0;
      const values = Array.from(scope, () => keys.subarray(at + 1, (at += keys[at] + 1)));
      return { kind: 'counting', scope, weight, values, costs };
    }
  }
}

export function costsOf({ costs, costStart, costEnd }: CostFunctions, fn: number): Float64Array {
  return costs.subarray(costStart[fn], costEnd[fn]);
}

export function keysOf(functions: CostFunctions, fn: number, arity: number): Int32Array {
  const { kind, keys, keyStart, costStart, costEnd } = functions;
  let end = keyStart[fn] + arity;
  if (kind[fn] === FunctionKind.Sparse) end += arity * (costEnd[fn] - costStart[fn] - 1);
  if (kind[fn] === FunctionKind.Counting) {
    for (let place = 0; place < arity; place++) end += keys[end] + 1;
  }
  return keys.subarray(keyStart[fn], end);
}

/**
 * A function as a dense table, last variable fastest. Not a copy if it is stored that way. The caller
 * makes sure that it is small enough to write out.
 */
export function tabulate(functions: CostFunctions, fn: number, arity: number): Float64Array {
  if (functions.kind[fn] === FunctionKind.Dense) return costsOf(functions, fn);
  const keys = keysOf(functions, fn, arity);
  const shape = keys.subarray(0, arity);
  if (functions.kind[fn] === FunctionKind.Sparse) {
    return spreadExceptions(shape, keys.subarray(arity), costsOf(functions, fn));
  }
  const table = new Float64Array(cellCount(shape));
  const tuple = new Int32Array(arity);
  for (let cell = 0; cell < table.length; cell++, nextTuple(tuple, shape)) {
    table[cell] = costAt(functions, fn, tuple, arity);
  }
  return table;
}

/** A dense table from the default, `costs[0]`, and a cost for each of the tuples after it. */
export function spreadExceptions(
  shape: ArrayLike<number>,
  tuples: ArrayLike<number>,
  costs: Float64Array,
): Float64Array {
  const arity = shape.length;
  const table = new Float64Array(cellCount(shape)).fill(costs[0]);
  for (let index = 0; index < costs.length - 1; index++) {
    let cell = 0;
    for (let place = 0; place < arity; place++)
      cell = cell * shape[place] + tuples[index * arity + place];
    table[cell] = costs[index + 1];
  }
  return table;
}

/**
 * The internal cost of an assignment of a value index to each variable, or `Infinity`. The indices
 * are not checked.
 */
export function totalCost(network: CostNetwork, values: Int32Array): number {
  return addUp(network, values).total;
}

/** Stops at the first term that forbids the assignment, which is then `term`. */
export function addUp(
  { terms, functions }: CostNetwork,
  values: Int32Array,
): { total: number; term: number } {
  const { count, fn, weight, scopeStart, scopes } = terms;
  let tuple = new Int32Array(8);
  let total = 0;
  let term = 0;
  for (; term < count; term++) {
    const arity = arityOf(terms, term);
    if (arity > tuple.length) tuple = new Int32Array(2 * arity);
    for (let place = 0; place < arity; place++)
      tuple[place] = values[scopes[scopeStart[term] + place]];
    total += weight[term] * costAt(functions, fn[term], tuple, arity);
    if (total === Infinity) break;
  }
  return { total, term };
}

/**
 * A function's cost at the value indices `tuple[0..arity − 1]`, without any term's weight.
 * Allocates nothing.
 */
export function costAt(
  functions: CostFunctions,
  fn: number,
  tuple: Int32Array,
  arity: number,
): number {
  const { keys } = functions;
  const shape = functions.keyStart[fn];
  let entry = 0;
  switch (functions.kind[fn]) {
    case FunctionKind.Dense:
      for (let place = 0; place < arity; place++)
        entry = entry * keys[shape + place] + tuple[place];
      break;
    case FunctionKind.Difference:
      entry = tuple[0] - tuple[1] + keys[shape + 1] - 1;
      break;
    case FunctionKind.Sparse: {
      const exceptions = functions.costEnd[fn] - functions.costStart[fn] - 1;
      entry = 1 + findTuple(keys, shape + arity, exceptions, tuple, 0, arity);
      break;
    }
    default:
      for (let place = 0, at = shape + arity; place < arity; place++, at += keys[at] + 1) {
        if (findTuple(keys, at + 1, keys[at], tuple, place, 1) >= 0) entry++;
      }
  }
  return functions.costs[functions.costStart[fn] + entry];
}

/** Binary search among `count` sorted tuples for `tuple[from..from + width − 1]`; −1 if absent. */
export function findTuple(
  keys: Int32Array,
  start: number,
  count: number,
  tuple: Int32Array,
  from: number,
  width: number,
): number {
  for (let low = 0, high = count - 1; low <= high;) {
    const middle = (low + high) >> 1;
    let order = 0;
    for (let place = 0; place < width && order === 0; place++) {
      order = keys[start + middle * width + place] - tuple[from + place];
    }
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
