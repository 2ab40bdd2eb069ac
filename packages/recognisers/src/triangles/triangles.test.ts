import { ModelBuilder } from '@vcsp/core';
import {
  crispModels,
  modelsOfTypes,
  nearMisses,
  PairwiseOracle,
  state,
  subsetsOf,
  TRACTABLE_TYPES,
  type Choice,
  type ModelSpec,
  type Scheme,
} from '@vcsp/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  complexityOf,
  findTriangleTypes,
  recognisePairing,
  recogniseTransitive,
  recogniseTriangleFree,
  recogniseTwoCamps,
  TRIANGLE_TYPES,
} from '../index';

const build = (spec: ModelSpec) => state(spec, new ModelBuilder()).build();
const choicesIn = ({ variables, values }: Record<'variables' | 'values', readonly number[]>) =>
  variables.map((variable, at): Choice => [variable, values[at]]);

describe('complexityOf', () => {
  const within =
    (...sets: string[]) =>
    (types: string[]) =>
      sets.some((set) => types.every((type) => set.split(' ').includes(type)));
  const without =
    (...sets: string[]) =>
    (types: string[]) =>
      !sets.some((set) => set.split(' ').every((type) => types.includes(type)));

  it.each([
    ['3.11 and 3.12', 'crisp', without('< > 0'), 14],
    ['3.22', 'max-csp', without('< > 0', '< > 1', '> 0 1'), 12],
    ['3.27 and 3.41', 'order', within('< ='), 4],
    ['3.33 and 3.42', 'minimum', within('<0 0', '>0 0', '△0 <0 >0'), 11],
    ['3.40 and 3.43', 'maximum', within('<M M', '>M M', '△M <M >M'), 11],
  ] as const)('follows Theorems %s on all 16 subsets', (_, scheme, isTractable, count) => {
    const subsets = subsetsOf(TRIANGLE_TYPES[scheme].slice(0, 4));
    expect(subsets).toHaveLength(16);
    expect(subsets.map((types) => complexityOf(scheme, types))).toEqual(
      subsets.map((types) => (isTractable(types) ? 'tractable' : 'np-hard')),
    );
    expect(subsets.filter(isTractable)).toHaveLength(count);
  });

  it('knows the small domains, and the type that the paper sets aside', () => {
    const hard = ['<', '>', '0'] as const;
    expect(complexityOf('crisp', hard, { domainSize: 2, softUnary: false })).toBe('tractable');
    expect(complexityOf('crisp', hard, { domainSize: 3, softUnary: false })).toBe('np-hard');
    expect(complexityOf('crisp', hard, { domainSize: 2 })).toBe('np-hard');
    expect(complexityOf('order', ['△'], { domainSize: 1 })).toBe('tractable');
    expect(complexityOf('minimum', ['other'])).toBe('np-hard');
    expect(() => complexityOf('order', ['M' as never])).toThrow('△, <, >, =');
  });
});

const members = fc.oneof(...TRACTABLE_TYPES.map(([scheme, types]) => modelsOfTypes(scheme, types)));

it('finds every type of triangle, with an example', () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(
      fc.oneof(members, nearMisses(members, true), modelsOfTypes('order'), crispModels(7, 3, true)),
      (spec) => {
        const oracle = new PairwiseOracle(spec);
        const verdict = findTriangleTypes(build(spec));
        if (verdict.status !== 'in') throw new Error(`the verdict is ${verdict.status}`);
        const { complete, schemes } = verdict.structure;
        const hasTwoLevels = new Set(oracle.costs).size <= 2 && !oracle.costs.includes(Infinity);
        expect([complete, ...schemes.map(({ scheme }) => scheme)]).toEqual(
          [
            true,
            oracle.isCrisp && 'crisp',
            hasTwoLevels && 'max-csp',
            'order',
            'minimum',
            'maximum',
          ].filter(Boolean),
        );
        for (const { scheme, examples } of schemes) {
          expect(examples.map(({ type }) => type).sort()).toEqual(oracle.types(scheme));
          for (const example of examples) {
            expect(oracle.costsOf(choicesIn(example))).toEqual(example.costs);
            expect(oracle.typeOf(scheme, choicesIn(example))).toBe(example.type);
            seen.add(`${scheme} ${example.type}`);
          }
        }
      },
    ),
  );
  expect(seen.size).toBe(Object.values(TRIANGLE_TYPES).flat().length);
});

it.each([
  ['maximum', ['>M', 'M'], recognisePairing],
  ['minimum', ['>0', '0'], recogniseTwoCamps],
  ['crisp', ['>', '0', '∞'], recogniseTransitive],
  ['crisp', ['<', '>', '∞'], (model: ReturnType<typeof build>) => recogniseTriangleFree(model)],
] as const)(
  'decides the %s types %j, or shows a triangle of another',
  (scheme: Scheme, types: readonly string[], recognise) => {
    const own = modelsOfTypes(scheme, types, 8);
    // These pass the first glance, as their two highest costs are equal.
    const alike = fc.oneof(
      modelsOfTypes('order', ['>', '='], 5),
      modelsOfTypes('max-csp', ['>', '0', '1'], 5),
    );
    const seen = new Set<string>();
    fc.assert(
      fc.property(fc.oneof(own, nearMisses(own, true), nearMisses(own, true), alike), (spec) => {
        const oracle = new PairwiseOracle(spec);
        const fits =
          (scheme !== 'crisp' || oracle.isCrisp) &&
          oracle.types(scheme).every((type) => types.includes(type));
        const verdict = recognise(build(spec));
        expect(verdict.status).toBe(fits ? 'in' : 'out');
        seen.add(verdict.status);
        if (verdict.status === 'in') return;
        const { witness } = verdict;
        if (!('costs' in witness && 'values' in witness))
          throw new Error(`the witness is ${witness.kind}`);
        expect(oracle.costsOf(choicesIn(witness))).toEqual(witness.costs);
        if (witness.kind === 'soft-pair') expect([0, Infinity]).not.toContain(witness.costs[0]);
        else expect(types).not.toContain(oracle.typeOf(scheme, choicesIn(witness)));
      }),
    );
    expect(seen.size).toBe(2);
  },
);

it.each([NaN, -1, 3.5])('refuses to look for triangles among %d variables', (count) => {
  const model = new ModelBuilder();
  model.numberedVariables([2, 2, 2, 2]);
  expect(() => recogniseTriangleFree(model.build(), count)).toThrow('variableCount must be');
});
