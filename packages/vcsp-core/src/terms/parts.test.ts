import { anyModels, costOf, state, tuples } from '@vcsp/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { independentParts, ModelBuilder, networkOfParts, totalCost } from '../index';

it('splits a model into parts whose costs add up to the whole', () => {
  fc.assert(
    fc.property(anyModels({ maxVariables: 5, maxSize: 2, forbidden: true }, 3), (spec) => {
      const instance = state(spec, new ModelBuilder()).build();
      const parts = independentParts(instance);
      for (const values of tuples(spec.sizes)) {
        let total = 0;
        for (let part = 0; part < parts.count; part++) {
          const variables = parts.variables.slice(
            parts.variableStart[part],
            parts.variableStart[part + 1],
          );
          total += totalCost(
            networkOfParts(instance, parts, part, part + 1),
            variables.map((variable) => values[variable]),
          );
        }
        expect(total).toBe(costOf(spec, values));
      }
    }),
  );
});

it('joins exactly the variables that terms connect', () => {
  const model = new ModelBuilder();
  model.numberedVariables([2, 2, 2, 2, 2, 2]);
  const { count, variables, variableStart } = independentParts(
    model.differences([5, 3, 4, 1, 3, 0], Math.abs).build(),
  );
  expect([count, [...variables], [...variableStart]]).toEqual([
    3,
    [0, 3, 5, 1, 4, 2],
    [0, 3, 5, 6],
  ]);
});
