/** The crisp classes {>, 0, ∞} and {<, >, ∞}, with any unary costs. */
import { ModelError } from '@vcsp/core';
import { recogniseCrisp, type CrispStructure } from '../crisp/recognise';
import { ComplementSearch } from '../pairwise/complement';
import { markNeighbours } from '../pairwise/cost-graph';
import { Survey, type Subject } from '../survey';
import { OUT_OF_STEPS, type Verdict } from '../verdict';
import { findPlainTriangle } from './plain-triangle';
import { refuseAtAGlance, wrongTriangle } from './wrong-triangle';

export interface TransitiveStructure extends CrispStructure {
  /**
   * By choice: one of its group. Choices of different groups conflict. In a group with values of
   * three or more variables, none do.
   */
  readonly group: Int32Array;
}

const MAX_STEPS = 2 ** 30;

/** Decides whether no triangle has exactly one forbidden pair, so that going together is transitive. */
export function recogniseTransitive(subject: Subject): Verdict<TransitiveStructure> {
  const survey = Survey.of(subject);
  const crisp = refuseAtAGlance(survey, 'transitive') ?? recogniseCrisp(survey);
  if (crisp.status !== 'in') return crisp;
  const { choices, conflicts } = crisp.structure;
  const { variable } = choices;
  const group = variable.map((_, choice) => choice);
  new ComplementSearch(conflicts, variable).run(group.slice(), (choice, from) => {
    group[choice] = group[from];
  });
  const triangle = findOpenTriangle(crisp.structure, group);
  return triangle
    ? wrongTriangle(crisp.structure, 'transitive', triangle)
    : { status: 'in', structure: { ...crisp.structure, group } };
}

/** There is one if, and only if, a group of three or more variables has a conflict. */
function findOpenTriangle(
  { choices: { variable }, conflicts }: CrispStructure,
  group: Int32Array,
): number[] | undefined {
  const spans = new Int32Array(group.length);
  const latest = new Int32Array(group.length).fill(-1);
  group.forEach((own, choice) => {
    if (latest[own] !== variable[choice]) spans[own]++;
    latest[own] = variable[choice];
  });
  const nearP = latest.fill(-1);
  const nearQ = nearP.slice();
  for (let p = 0; p < group.length; p++) {
    if (spans[group[p]] < 3) continue;
    markNeighbours(conflicts, p, nearP);
    for (let at = conflicts.start[p]; at < conflicts.start[p + 1]; at++) {
      const q = conflicts.heads[at];
      if (group[q] !== group[p]) continue;
      markNeighbours(conflicts, q, nearQ);
      const r = variable.findIndex(
        (own, r) => own !== variable[p] && own !== variable[q] && nearP[r] !== p && nearQ[r] !== q,
      );
      if (r >= 0) return [p, q, r];
    }
  }
  return undefined;
}

/**
 * Decides whether every triangle among the first `variableCount` variables, by default all, has a
 * forbidden pair. Three such variables are enough to show that there is no solution.
 *
 * @throws ModelError if `variableCount` is not a count.
 */
export function recogniseTriangleFree(
  subject: Subject,
  variableCount = Infinity,
): Verdict<CrispStructure> {
  if (!(variableCount >= 0 && Math.floor(variableCount) === variableCount)) {
    throw new ModelError('invalid', 'variableCount must be a whole number, zero or more');
  }
  const crisp = recogniseCrisp(subject);
  if (crisp.status !== 'in') return crisp;
  const { choices, conflicts, variables } = crisp.structure;
  const count = choices.start[Math.min(variableCount, variables.length)];
  const triangle = findPlainTriangle(conflicts, choices.variable, count, MAX_STEPS);
  if (triangle === 'none') return crisp;
  return triangle === 'undecided'
    ? OUT_OF_STEPS
    : wrongTriangle(crisp.structure, 'triangle-free', triangle);
}
