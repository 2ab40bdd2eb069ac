import { ModelBuilder, range, type Instance } from '@vcsp/core';
import type { FlowNetwork } from '@vcsp/graphs';
import { recogniseSubmodular } from '@vcsp/recognisers';
import { costOf, enumerateCuts, optimumOf, shuffled, state, submodularModels } from '@vcsp/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { submodularToCut } from '../index';

function reduce(instance: Instance) {
  const verdict = recogniseSubmodular(instance);
  if (verdict.status !== 'in') throw new Error('the model was refused');
  return submodularToCut(verdict.structure);
}

function plain(network: FlowNetwork) {
  const { tails, heads, capacities, reverseCapacities = [] } = network;
  return {
    ...network,
    tails: Array.from(tails),
    heads: Array.from(heads),
    capacities: Array.from(capacities),
    reverseCapacities: Array.from(reverseCapacities),
  };
}

describe('submodularToCut', () => {
  it('has the optimum of the model, and its minimum cuts lift to optimal assignments', () => {
    const shape = { maxVariables: 3, maxSize: 4, forbidden: true };
    const specs = fc.oneof(
      submodularModels(shape),
      shuffled(submodularModels({ ...shape, forbidden: false })),
    );
    fc.assert(
      fc.property(specs, (spec) => {
        const reduction = reduce(state(spec, new ModelBuilder()).build());
        const { value, smallest, largest } = enumerateCuts(plain(reduction.target));
        const optimum = optimumOf(spec);
        expect(reduction.relation.offset + value).toBe(optimum);
        for (const side of [smallest, largest])
          expect(costOf(spec, reduction.lift(Uint8Array.from(side)))).toBe(optimum);
      }),
    );
  });

  it.each(['difference', 'table', 'irrational table'])(
    'takes O(d) arcs for w·|x − y| as a %s',
    (form) => {
      const size = 50;
      const model = new ModelBuilder();
      const [x, y] = ['x', 'y'].map((name) => model.variable(name, range(1, size)));
      if (form === 'difference') model.difference(x, y, Math.abs, { weight: 7 });
      else model.table([x, y], (a, b) => (form === 'table' ? 7 : Math.PI) * Math.abs(a - b));
      expect(reduce(model.build()).target.tails.length).toBe(2 * (size - 2) + (size - 1));
    },
  );

  it('keeps capacities exact past 2^24, and those that came before', () => {
    const model = new ModelBuilder();
    const [x, y] = ['x', 'y'].map((name) => model.variable(name, [0, 1]));
    model.table([x], [3, 0]).table([y], [0, 2 ** 40 + 1]);
    model.difference(x, y, Math.abs, { weight: 2 ** 24 + 1 });
    expect(plain(reduce(model.build()).target)).toMatchObject({
      capacities: [3, 2 ** 40 + 1, 2 ** 24 + 1],
      reverseCapacities: [0, 0, 2 ** 24 + 1],
    });
  });

  it('refuses a graph that is too large before building it', () => {
    const model = new ModelBuilder();
    model.variables('x', 1001, range(1, 500));
    model.differences(
      Array.from({ length: 2000 }, (_, at) => (at + 1) >> 1),
      (difference) => difference ** 2,
    );
    expect(() => reduce(model.build())).toThrow(/the cut graph would have \d+ arcs/);
  });
});
