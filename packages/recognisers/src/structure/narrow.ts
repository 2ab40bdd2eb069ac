import { planElimination, type EliminationLimits, type EliminationPlan } from '@vcsp/core';
import { choiceModelOf, Survey, type Subject } from '../survey';
import type { Verdict } from '../verdict';

/**
 * Looks for an order of the constraint graph, or of the incidence graph, in which bucket elimination
 * fits the memory limit. The orders are heuristic, so a failure is usually `undecided`.
 *
 * @throws ModelError for a limit that is negative or no number.
 */
export function recogniseNarrow(
  subject: Subject,
  limits: EliminationLimits = {},
): Verdict<EliminationPlan> {
  const survey = Survey.of(subject);
  const result = planElimination(survey.network, survey.once(choiceModelOf), limits);
  if (result.status === 'found') return { status: 'in', structure: result.plan };
  const { proved, megabytes } = result;
  return { status: proved ? 'out' : 'undecided', witness: { kind: 'too-wide', megabytes } };
}
