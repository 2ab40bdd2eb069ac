import { addAllDifferent, ModelBuilder, range } from '@vcsp/core';
import {
  anyModels,
  crossFreeModels,
  draws,
  jointWinnerModels,
  mixedModels,
  optimumOf,
  renamableModels,
  state,
  submodularModels,
  termCost,
  CountingSignal,
  upTo,
  withStrayTerms,
  type ModelSpec,
} from '@vcsp/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { classify, costsByTerm, findConflict, solve, whatIf } from '../index';

const SMALL = { maxVariables: 5, maxSize: 3, forbidden: true };
const build = (spec: ModelSpec, limit?: number) => state(spec, new ModelBuilder({ limit })).build();
const only = (spec: ModelSpec, terms: number[]) => ({
  ...spec,
  terms: terms.map((term) => spec.terms[term]),
});
const flowModels = fc.oneof(
  crossFreeModels(SMALL),
  mixedModels(SMALL, true),
  jointWinnerModels(SMALL),
  renamableModels(5, true),
);
const models = fc.oneof(flowModels, submodularModels(SMALL), anyModels(SMALL, 4));

/** People who each accept some of three places, which hold up to two. */
const allocations = draws.map((draw): ModelSpec => {
  const people = upTo(2 + draw(5));
  const wishes = people.map((x) => ({
    kind: 'table' as const,
    scope: [x],
    weight: 1,
    costs: upTo(3).map((place) => (place === x % 3 || draw(2) ? draw(5) : Infinity)),
  }));
  const places = upTo(3).map((place) => {
    const room = draw(3);
    const costs = upTo(people.length + 1).map((count) => (count > room ? Infinity : 0));
    return {
      kind: 'count' as const,
      scope: people,
      weight: 1,
      values: people.map(() => place),
      costs,
    };
  });
  return { sizes: people.map(() => 3), terms: [...wishes, ...places] };
});

describe('findConflict', () => {
  it('names terms that conflict on their own, and no spare one when it says so', () => {
    fc.assert(
      fc.property(fc.oneof(models, allocations), (spec) => {
        const conflict = findConflict(build(spec));
        expect(conflict !== undefined).toBe(optimumOf(spec) === Infinity);
        if (!conflict) return;
        const terms = conflict.terms.map(({ term }) => term);
        expect(optimumOf(only(spec, terms))).toBe(Infinity);
        expect(conflict.isMinimal || conflict.overfull !== undefined).toBe(true);
        for (const at of conflict.isMinimal ? terms.keys() : [])
          expect(optimumOf(only(spec, terms.toSpliced(at, 1)))).toBeLessThan(Infinity);
      }),
    );
  });

  it('explains every impossible allocation by an overfull group', () => {
    fc.assert(
      fc.property(allocations, (spec) => {
        fc.pre(optimumOf(spec) === Infinity);
        const {
          variables = [],
          values = [],
          room = NaN,
        } = findConflict(build(spec))?.overfull ?? {};
        const accepted = variables.flatMap((x) =>
          upTo(3).filter(
            (place) =>
              termCost(
                spec,
                spec.terms[+x],
                spec.sizes.map(() => place),
              ) < Infinity,
          ),
        );
        expect(new Set(values)).toEqual(new Set(accepted));
        const rooms = values.map((place) =>
          (spec.terms[spec.sizes.length + Number(place)] as { costs: number[] }).costs.lastIndexOf(
            0,
          ),
        );
        expect(room).toBeGreaterThanOrEqual(rooms.reduce((sum, own) => sum + own, 0));
        expect(variables.length).toBeGreaterThan(room);
      }),
      { numRuns: 200 },
    );
  });

  it('finds the pigeons among many variables, whether counts or tables keep them apart', () => {
    for (const byTables of [false, true]) {
      const model = new ModelBuilder();
      const x = model.variables('x', 30, range(1, 40));
      for (const at of upTo(7)) model.table([x.at(3 * at)], (value) => (value <= 6 ? 0 : Infinity));
      if (!byTables) addAllDifferent(model, x);
      for (const i of byTables ? upTo(30) : [])
        for (const j of upTo(i))
          model.table([x.at(i), x.at(j)], (a, b) => (a === b ? Infinity : 0));
      expect(findConflict(model.build())?.overfull).toEqual({
        variables: upTo(7).map((at) => `x[${3 * at}]`),
        values: [1, 2, 3, 4, 5, 6],
        room: 6,
      });
    }
  });
});

describe('whatIf', () => {
  it('gives the optimum with each variable at each value, within any limit', () => {
    fc.assert(
      fc.property(
        fc.oneof(models, allocations),
        fc.option(fc.nat(20), { nil: undefined }),
        (spec, limit) => {
          const { variables } = whatIf(build(spec, limit), [...spec.sizes.keys()].map(String));
          const found = variables.map(({ outcomes }) =>
            outcomes.map((own) => (own.status === 'optimal' ? own.cost.toNumber() : own.status)),
          );
          const expected = spec.sizes.map((size, x) =>
            upTo(size).map((value) => {
              const costs = upTo(size).map((own) => (own === value ? 0 : Infinity));
              const optimum = optimumOf({
                ...spec,
                terms: [...spec.terms, { kind: 'table', scope: [x], weight: 1, costs }],
              });
              return optimum < (limit ?? Infinity) ? optimum : 'infeasible';
            }),
          );
          expect(found).toEqual(expected);
        },
      ),
    );
  });

  it('heeds an abort after the flow is found', () => {
    const model = new ModelBuilder();
    const x = model.variables('x', 3, range(1, 3));
    addAllDifferent(model, x);
    const instance = model.build();
    const statusesUnder = (signal: CountingSignal) => {
      const { variables } = whatIf(instance, ['x[0]', 'x[1]', 'x[2]'], { signal });
      return variables.map(({ outcomes }) => outcomes[0].status);
    };
    const never = new CountingSignal();
    expect(statusesUnder(never)).toEqual(['optimal', 'optimal', 'optimal']);
    expect(statusesUnder(new CountingSignal(never.looks - 1))).toEqual([
      'optimal',
      'optimal',
      'unknown',
    ]);
  });

  it('says what it has no time for, and refuses an unknown name', () => {
    const model = build({
      sizes: [2, 2],
      terms: [{ kind: 'table', scope: [0], weight: 1, costs: [1, 2] }],
    });
    expect(whatIf(model, ['0'], { timeLimit: 0 }).variables[0].outcomes).toMatchObject([
      { status: 'unknown' },
      { status: 'unknown' },
    ]);
    expect(() => whatIf(model, ['z'])).toThrow('no variable "z"');
  });
});

it('accounts for the cost of an answer by term, and for every variable by route', () => {
  fc.assert(
    fc.property(models, (spec) => {
      const model = build(spec);
      const result = solve(model);
      if (result.status !== 'optimal') return;
      const found = new Map(
        costsByTerm(model, result.positions).map(({ term, cost }) => [term, cost.toNumber()]),
      );
      spec.terms.forEach((term, at) =>
        expect(found.get(at) ?? 0).toBe(termCost(spec, term, result.positions) + 0),
      );
      expect(result.routes.reduce((sum, { variableCount }) => sum + variableCount, 0)).toBe(
        spec.sizes.length,
      );
    }),
  );
});

it('names a nearest class that holds the model without the culprits', () => {
  const seen = new Set<string>();
  const large = { ...SMALL, maxVariables: 7 };
  fc.assert(
    fc.property(
      withStrayTerms(
        fc.oneof(submodularModels(large), jointWinnerModels(large), crossFreeModels(large)),
      ),
      (spec) => {
        const { nearest } = classify(build(spec));
        if (!nearest) return;
        seen.add(nearest.class);
        const kept = [...spec.sizes.keys()].filter((x) => !nearest.variables.includes(String(x)));
        const terms = spec.terms
          .filter(
            ({ scope }, at) =>
              scope.every((x) => kept.includes(x)) &&
              nearest.terms.every(({ term }) => term !== at),
          )
          .map((term) => ({ ...term, scope: term.scope.map((x) => kept.indexOf(x)) }));
        const { classes } = classify(build({ sizes: kept.map((x) => spec.sizes[x]), terms }));
        expect(classes.find((own) => own.class === nearest.class)?.status).toBe('in');
      },
    ),
    { numRuns: 200 },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(['submodular', 'joint-winner', 'cross-free-convex']),
  );
});
