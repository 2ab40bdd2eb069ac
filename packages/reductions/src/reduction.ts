/** A problem restated as another, with the way back. */
export interface Reduction<Target, TargetSolution, Solution> {
  readonly target: Target;
  /** The source's optimum is this plus the target's; or, where the target is a maximum, this less it. */
  readonly offset: number;
  /** From an optimal solution of the target to one of the source. */
  lift(solution: TargetSolution): Solution;
}
