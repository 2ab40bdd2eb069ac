import type { TupleTable } from '../terms/tuple-table';
import type { Violation } from './violation';

/** A submodular function, in the ranks of its values, in the simplest of three forms that holds it. */
export type SubmodularForm =
  /** A constant, and by place and rank a cost of its own. */
  | {
      readonly kind: 'separate';
      readonly constant: number;
      readonly costs: readonly Float64Array[];
    }
  /**
   * A function of how many of these places have reached their ranks. It is concave, and either finite
   * or forbids all the counts between the first and the last.
   */
  | {
      readonly kind: 'concave';
      readonly places: Int32Array;
      readonly ranks: Int32Array;
      readonly costs: Float64Array;
    }
  /** A table on these places. Some tuple is allowed; and if its fallback is finite, all are. */
  | { readonly kind: 'table'; readonly places: Int32Array; readonly table: TupleTable };

/** Why a function is not submodular in the given order of its values. */
export interface NotSubmodular {
  readonly kind: 'violation';
  /** Two tuples of ranks, whose meet and join together cost more than they do. */
  readonly tuples: Violation;
  /** Whether it is known that no other order of the values would help. */
  readonly inEveryOrder: boolean;
}
