import type { Instance } from '@vcsp/core';
import { findNonSubmodularTerms, Survey } from '@vcsp/recognisers';
import { crossFree, jointWinner } from '../classes/convex-flow';
import { submodular } from '../classes/submodular';
import { culpritsAgainst, relax, WITNESSED, type Culprits } from '../near-miss/culprits';
import { hasVastPairs } from '../network/sizes';
import { nameTerm, type NamedTerm } from './terms';

/** A model is in this class without these terms, and without these variables and all their terms. */
export interface NearestClass {
  /** As `classify` names it. */
  readonly class: string;
  readonly terms: readonly NamedTerm[];
  readonly variables: readonly string[];
}

/** For a model in none of the classes that near misses are solved by: the one that leaves out the fewest terms. */
export function nearestClass(instance: Instance, survey: Survey): NearestClass | undefined {
  const odd = findNonSubmodularTerms(survey, Math.ceil(instance.terms.count / 2));
  const found: Culprits[] = odd
    ? [{ nearest: submodular, terms: new Set(odd), variables: new Set() }]
    : [];
  for (const nearest of odd?.length === 1 || hasVastPairs(instance) ? [] : WITNESSED) {
    const seeking = culpritsAgainst(instance, nearest);
    let step = seeking.next();
    while (!step.done) step = seeking.next();
    if (step.value) found.push(step.value);
  }
  const best = found
    .map((culprits) => ({ ...culprits, left: relax(instance, culprits).network }))
    .sort((a, b) => b.left.terms.count - a.left.terms.count)
    .at(0);
  if (!best) return undefined;
  const isJointWinner =
    best.nearest === crossFree && jointWinner.examine(new Survey(best.left), {}).status === 'in';
  return {
    class: (isJointWinner ? jointWinner : best.nearest).name,
    terms: [...best.terms].sort((a, b) => a - b).map((term) => nameTerm(instance, term)),
    variables: Array.from(best.variables, (variable) => instance.variables.name(variable)),
  };
}
