/** Section 3.1 of Cooper and Živný, "Hybrid tractability of valued constraint problems". */
import { cheapestChoice, checkedSum, chosenValues, type Reduction } from '@vcsp/core';
import type { NodeWeightedGraph } from '@vcsp/graphs';
import type { ConflictStructure } from '@vcsp/recognisers';

/** From the nodes of a heaviest independent set to a value for each variable. */
export interface IndependentSetReduction extends Reduction<
  NodeWeightedGraph,
  Int32Array,
  Int32Array,
  number
> {
  /** The model has a solution if, and only if, some independent set weighs this much. */
  readonly minWeight: number;
}

/**
 * A model whose binary terms only allow or forbid, as a heaviest independent set of its choices.
 *
 * A choice weighs what it saves over a fallback. For a variable with a value that conflicts with
 * nothing, that is the cheapest such value. Any other variable's fallback is dearer than all the
 * differences of cost together, so that a heaviest set leaves it out only if it must.
 *
 * @throws ModelError if sums of the costs pass 2^53.
 */
export function crispToIndependentSet(structure: ConflictStructure): IndependentSetReduction {
  const { choices, variables, conflicts, complement, constant } = structure;
  const { start, cost } = choices;
  const isHarmless = (choice: number): boolean =>
    conflicts.start[choice] === conflicts.start[choice + 1];
  const harmless = variables.map((own) => cheapestChoice(choices, own, isHarmless));
  /** By variable: the most that it costs in an optimal solution. */
  const dearest = Float64Array.from(variables, (own) =>
    harmless[own] >= 0
      ? cost[harmless[own]]
      : (cost
          .slice(start[own], start[own + 1])
          .sort()
          .at(-1) ?? 0),
  );
  const penalty = variables.reduce((sum, own) => {
    const cheapest = cheapestChoice(choices, own);
    return cheapest < 0 ? sum : checkedSum(sum + checkedSum(dearest[own] - cost[cheapest]));
  }, 1);

  const weights = new Float64Array(cost.length);
  let offset = constant;
  let minWeight = 0;
  variables.forEach((own) => {
    const surcharge = harmless[own] >= 0 ? 0 : penalty;
    const fallback = checkedSum(dearest[own] + surcharge);
    for (let choice = start[own]; choice < start[own + 1]; choice++)
      weights[choice] = checkedSum(fallback - cost[choice]);
    offset = checkedSum(offset + fallback);
    minWeight = checkedSum(minWeight + surcharge);
  });
  const { nodeCount, tails, heads } = complement;
  return {
    target: { nodeCount, tails, heads, weights },
    relation: { offset, scale: -1 },
    minWeight,
    lift: (nodes) => chosenValues(choices, [...harmless.filter((choice) => choice >= 0), ...nodes]),
  };
}
