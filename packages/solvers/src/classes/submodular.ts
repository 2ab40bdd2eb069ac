import { checkedSum } from '@vcsp/core';
import { maxFlow, type Limits } from '@vcsp/graphs';
import { recogniseSubmodular, type SubmodularStructure } from '@vcsp/recognisers';
import { submodularToCut } from '@vcsp/reductions';
import { runOnTarget } from './graph-calls';
import { membership, type Answer, type TractableClass } from './tractable-class';

export const submodular: TractableClass = {
  name: 'submodular',
  method: 'min-cut',
  examine: (survey) =>
    membership(recogniseSubmodular(survey), solveByCut, ({ reordered }) =>
      reordered ? 'after reordering values' : undefined,
    ),
};

function solveByCut(structure: SubmodularStructure, limits: Limits): Answer {
  const reduction = submodularToCut(structure);
  const { offset, target } = reduction;
  const result = runOnTarget(offset, limits, (own) => maxFlow(target, own));
  switch (result.status) {
    case 'optimal': {
      const cost = checkedSum(offset + result.value);
      return { status: 'optimal', cost, values: reduction.lift(result.minCut()) };
    }
    case 'unbounded':
      return { status: 'infeasible', conflict: reduction.conflict(result.path) };
    case 'stopped':
      return { status: 'stopped', bound: checkedSum(offset + result.bound) };
  }
}
