/**
 * A solution of the dual linear programme, in whole numbers and halves. It has a value for each node
 * and for some nested sets of odd size, the blossoms. An edge's *cover* is the sum of the values of
 * its two ends and of the blossoms that hold both.
 */
export interface MatchingDual {
  /** By node. */
  readonly potentials: Float64Array;
  /** By node: the smallest blossom that holds it, or −1. */
  readonly blossomOf: Int32Array;
  /** By blossom: the next larger one, which has a lower number, or −1. */
  readonly parents: Int32Array;
  /** By blossom; never 0. */
  readonly values: Float64Array;
}
