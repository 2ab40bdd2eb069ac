/** The two classes that a minimum-cost flow with convex costs solves. */
import { checkedSum } from '@vcsp/core';
import { minCostFlow, type Limits } from '@vcsp/graphs';
import {
  recogniseCrossFree,
  recogniseJointWinner,
  type CountingStructure,
} from '@vcsp/recognisers';
import { countingToFlow } from '@vcsp/reductions';
import { runOnTarget } from './graph-calls';
import { membership, type Answer, type TractableClass } from './tractable-class';

const FORMS: Record<CountingStructure['form'], string> = {
  laminar: 'laminar',
  complemented: 'laminar after taking complements',
  renamed: 'after renaming',
};

export const jointWinner: TractableClass = {
  name: 'joint-winner',
  method: 'convex-flow',
  examine: (survey) =>
    membership(recogniseJointWinner(survey), solveByFlow, ({ merges }) =>
      merges.length > 0 ? 'after eliminating Z-configurations' : undefined,
    ),
};

export const crossFree: TractableClass = {
  name: 'cross-free-convex',
  method: 'convex-flow',
  examine(survey) {
    const verdict = recogniseCrossFree(survey);
    if (verdict.status !== 'in') return verdict;
    const { structure } = verdict;
    return {
      status: 'in',
      remark:
        FORMS[structure.form] + (structure.hasTables ? ', with the cliques of its tables' : ''),
      solve: (limits) => solveByFlow(structure, limits),
      // Which values a merge keeps depends on their costs.
      solveWith:
        structure.merges.length > 0
          ? undefined
          : (added, limits) => solveByFlow(withCosts(structure, added), limits),
    };
  },
};

function withCosts(
  structure: CountingStructure,
  added: ReadonlyMap<number, Float64Array>,
): CountingStructure {
  const { start, value } = structure.choices;
  const cost = structure.choices.cost.slice();
  added.forEach((costs, variable) => {
    for (let choice = start[variable]; choice < start[variable + 1]; choice++)
      cost[choice] = checkedSum(cost[choice] + costs[value[choice]]);
  });
  return { ...structure, choices: { ...structure.choices, cost } };
}

function solveByFlow(structure: CountingStructure, limits: Limits): Answer {
  const reduction = countingToFlow(structure);
  const { target } = reduction;
  const { offset } = reduction.relation;
  const result = runOnTarget(offset, limits, (own) => minCostFlow(target, own));
  switch (result.status) {
    case 'optimal': {
      const cost = checkedSum(offset + result.cost);
      return { status: 'optimal', cost, values: reduction.lift(result.flows) };
    }
    case 'infeasible':
      return { status: 'infeasible', conflict: reduction.conflict(result.cut) };
    case 'stopped':
      return { status: 'stopped', bound: checkedSum(offset + result.bound) };
    default:
      throw new Error(`internal error: a tree of sets gave an ${result.status} flow`);
  }
}
