/**
 * Where arcs become dearer: past the flow `flows[k]`, each further unit on arc `arcs[k]` costs
 * `costs[k]`. An arc's breakpoints stand together, with rising flows and costs that do not fall,
 * and the arcs come in rising order.
 */
export interface Breakpoints {
  readonly arcs: ArrayLike<number>;
  readonly flows: ArrayLike<number>;
  readonly costs: ArrayLike<number>;
}

/** Nodes are `0..nodeCount − 1`; arc `a` runs from `tails[a]` to `heads[a]`. Numbers are whole. */
export interface CostFlowNetwork {
  readonly nodeCount: number;
  /** By node: what leaves it less what enters, so a demand is negative. Default: 0. */
  readonly supplies?: ArrayLike<number>;
  readonly tails: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
  /** By arc: the cost of a unit of flow, up to the arc's first breakpoint. */
  readonly costs: ArrayLike<number>;
  /** By arc: the least flow, which may be negative. Default: 0. */
  readonly lowerBounds?: ArrayLike<number>;
  /** By arc: the most flow, or `Infinity`, which is the default. */
  readonly capacities?: ArrayLike<number>;
  readonly breakpoints?: Breakpoints;
}

export const NO_BREAKPOINTS: Breakpoints = { arcs: [], flows: [], costs: [] };
