/** Tables that have the same cost for all tuples but one: nogoods, and on Booleans, clauses. */
import { FunctionKind, type CostFunctions } from './network';

/** A function that has one cost everywhere but at one tuple. */
export interface Nogood {
  /** The cost of every other tuple. */
  readonly usual: number;
  /** The cost of the tuple, which may be the lower of the two. Equal to `usual` if the table is constant. */
  readonly exceptional: number;
  /** A value index for each variable. */
  readonly tuple: Int32Array;
}

/**
 * A function as a nogood, or nothing if it is not stored as one. It must be on two or more
 * variables, and not of the kind `Counting`.
 */
export function asNogood(functions: CostFunctions, fn: number, arity: number): Nogood | undefined {
  const { costs, keys } = functions;
  const kind = functions.kind[fn];
  const first = functions.costStart[fn];
  const count = functions.costEnd[fn] - first;
  const shape = functions.keyStart[fn];
  let usual = costs[first];
  if (kind !== FunctionKind.Sparse && count > 1 && costs[first + 1] !== usual) {
    usual = count > 2 ? costs[first + 2] : Math.min(usual, costs[first + 1]);
  }
  let entry = -1;
  for (let at = 0; at < count; at++) {
    if (costs[first + at] === usual) continue;
    if (entry >= 0) return undefined;
    entry = at;
  }

  const tuple = new Int32Array(arity);
  if (entry < 0) return { usual, exceptional: usual, tuple };
  if (kind === FunctionKind.Sparse) {
    tuple.set(keys.subarray(shape + entry * arity, shape + (entry + 1) * arity));
  } else if (kind === FunctionKind.Difference) {
    // Only the two extreme differences belong to one tuple each.
    if (entry === 0) tuple[1] = keys[shape + 1] - 1;
    else if (entry === count - 1) tuple[0] = keys[shape] - 1;
    else return undefined;
  } else {
    for (let place = arity - 1, cell = entry; place >= 0; place--) {
      tuple[place] = cell % keys[shape + place];
      cell = Math.floor(cell / keys[shape + place]);
    }
  }
  return { usual, exceptional: costs[first + entry], tuple };
}
