import { valuesOf, type ChoiceModel, type PairwiseModel } from '@vcsp/recognisers';
import type { Allowance, Answer } from './tractable-class';

export function infeasible(variables: Iterable<number>): Answer {
  return { status: 'infeasible', conflict: Int32Array.from(variables) };
}

/** `cost` leaves out the model's constant. */
export function optimal(
  { choices, constant }: ChoiceModel,
  cost: number,
  chosen: Iterable<number>,
): Answer {
  return { status: 'optimal', cost: constant + cost, values: valuesOf(choices, chosen) };
}

/** The answer if the constant is forbidden, or all the values of one of these variables. */
export function plainContradiction(
  { choices: { start }, constant }: ChoiceModel,
  variables: Int32Array,
): Answer | undefined {
  if (constant === Infinity) return infeasible([]);
  const empty = variables.find((variable) => start[variable] === start[variable + 1]);
  return empty === undefined ? undefined : infeasible([empty]);
}

/** A solver for every binary model, from one that may assume that each variable has a choice. */
export function guarded<Model extends PairwiseModel>(
  solve: (model: Model, limits: Allowance) => Answer,
): (model: Model, limits: Allowance) => Answer {
  return (model, limits) => plainContradiction(model, model.variables) ?? solve(model, limits);
}
