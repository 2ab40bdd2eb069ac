import { Rational, userCost, type Instance, type Reduction, type Relation } from '@vcsp/core';
import { invalid } from './invalid';

/** To a model, whose solutions are the positions of its variables' values. */
export type ModelReduction<Solution> = Reduction<Instance, Int32Array, Solution>;

export function linear(offset: number | Rational, scale: number | Rational): Relation {
  return { offset: Rational.from(offset), scale: Rational.from(scale) };
}

export const SAME = linear(0, 1);

/** Between a model's optimum and that of its internal costs, less a constant. */
export function inUnitsOf(instance: Instance, constant = 0): Relation {
  return linear(userCost(instance, constant), instance.unit);
}

/** The second must not round. */
export function chained(first: Relation, second: Relation): Relation {
  const offset = first.offset.plus(first.scale.times(second.offset));
  return { ...first, offset, scale: first.scale.times(second.scale) };
}

/**
 * One reduction, and then another of its target. The second must not round.
 *
 * @throws ModelError if it does.
 */
export function compose<Middle, MiddleSolution, Solution, Target, TargetSolution>(
  first: Reduction<Middle, MiddleSolution, Solution>,
  next: (middle: Middle) => Reduction<Target, TargetSolution, MiddleSolution>,
): Reduction<Target, TargetSolution, Solution> {
  const second = next(first.target);
  if (second.relation.roundsDown) throw invalid('only the first of two reductions may round');
  return {
    target: second.target,
    relation: chained(first.relation, second.relation),
    lift: (solution) => first.lift(second.lift(solution)),
  };
}
