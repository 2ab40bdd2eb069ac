/** Members of the joint-winner and cross-free convex classes, built from trees of sets. */
import fc from 'fast-check';
import { between, costs, exactly } from './arbitraries';
import { choicesOf, type Choice } from './counting-oracle';
import { tuples, upTo } from './lists';
import { domainSizes, type ModelShape } from './model-generators';
import type { ModelSpec, TermSpec } from './model-spec';

const DEPTH = 3;

/** Each choice has a path of a few steps, and those whose paths begin alike are a set. */
interface Forest {
  readonly sizes: number[];
  readonly choices: Choice[];
  readonly sets: Choice[][];
}

function forests(shape: ModelShape): fc.Arbitrary<Forest> {
  return domainSizes(shape).chain((sizes) => {
    const choices = choicesOf(sizes);
    const step = fc.constantFrom('a', 'a', 'b', 'b', 'c');
    // A variable's values often share a path, which makes sets on only two variables common.
    const paths = exactly(
      sizes.length + choices.length,
      fc.tuple(exactly(DEPTH, step), fc.boolean()),
    );
    return fc.tuple(paths, fc.boolean()).map(([drawn, alike]) => {
      const pathOf = choices.map(([variable], at) => {
        const [own, isShared] = drawn[sizes.length + at];
        return (alike || isShared ? drawn[variable][0].slice(0, 2).concat(own.slice(2)) : own).join(
          '',
        );
      });
      const prefixes = new Set(
        pathOf.flatMap((path) => upTo(DEPTH + 1).map((length) => path.slice(0, length))),
      );
      const sets = [...prefixes].map((prefix) =>
        choices.filter((_, at) => pathOf[at].startsWith(prefix)),
      );
      return { sizes, choices, sets };
    });
  });
}

function unaryTerms(sizes: number[], forbidden: boolean): fc.Arbitrary<TermSpec[]> {
  return fc.tuple(
    ...sizes.map((size, variable) =>
      exactly(size, costs(-6, forbidden)).map((table): TermSpec => ({
        kind: 'table',
        scope: [variable],
        weight: 1,
        costs: table,
      })),
    ),
  );
}

function variablesOf(set: readonly Choice[]): number[] {
  return [...new Set(set.map(([variable]) => variable))];
}

/** With `blocks`, a set on two variables gets any costs above its parent's, so Z-configurations occur. */
function cliqueTables(
  { sizes, sets }: Forest,
  forbidden: boolean,
  blocks: boolean,
): fc.Arbitrary<TermSpec[]> {
  const pairs = tuples([sizes.length, sizes.length]).filter(([x, y]) => x < y);
  const rise = fc.oneof(fc.constant(0), costs(0, forbidden));
  const cellCount = Math.max(0, ...sizes) ** 2;
  return fc
    .tuple(
      fc.constantFrom(0, 0, 2, -3, -7),
      exactly(sets.length, rise),
      exactly(pairs.length, fc.tuple(exactly(cellCount, costs(0, forbidden)), between(0, 2))),
    )
    .map(([base, rises, drawn]) =>
      pairs.flatMap(([x, y], pair): TermSpec[] => {
        const [noise, form] = drawn[pair];
        const cells = tuples([sizes[x], sizes[y]]);
        const table = cells.map(([a, b], cell) => {
          const holding = sets.flatMap((set, at) =>
            set.filter(
              ([variable, value]) =>
                (variable === x && value === a) || (variable === y && value === b),
            ).length === 2
              ? [at]
              : [],
          );
          const isBlock = blocks && holding.some((at) => variablesOf(sets[at]).length === 2);
          return holding.reduce(
            (sum, at) => sum + (at === 0 ? base : rises[at]),
            isBlock ? noise[cell] : 0,
          );
        });
        if (form === 0) return [{ kind: 'table', scope: [x, y], weight: 1, costs: table }];
        // As exceptions, the other way round: in one term, or in one each.
        const exceptions = cells.flatMap(([a, b], cell): [number[], number][] =>
          table[cell] === 0 ? [] : [[[b, a], table[cell]]],
        );
        return (form === 1 ? [exceptions] : exceptions.map((one) => [one])).map((listed) => ({
          kind: 'sparse',
          scope: [y, x],
          weight: 1,
          default: 0,
          exceptions: listed,
        }));
      }),
    );
}

/** A convex function of the set's count that may fall, and may be forbidden at either end. */
function convexCount(set: readonly Choice[], forbidden: boolean): fc.Arbitrary<TermSpec> {
  const length = variablesOf(set).length + 1;
  const end = forbidden ? fc.constantFrom(0, 0, 0, 0, 1, 1, 2) : fc.constant(0);
  return fc
    .tuple(exactly(length, between(-5, 5)), end, end, between(1, 2))
    .map(([slopes, low, high, weight]) => {
      let sum = 0;
      const convex = slopes.toSorted((a, b) => a - b).map((slope) => (sum += slope));
      return {
        kind: 'count',
        scope: set.map(([variable]) => variable),
        values: set.map(([, value]) => value),
        weight,
        costs: convex.map((cost, at) => (at < low || at >= length - high ? Infinity : cost)),
      };
    });
}

/** A table with one exceptional tuple, for a set with one choice of each of its variables. */
function nogood(set: readonly Choice[], forbidden: boolean): fc.Arbitrary<TermSpec> {
  return fc.tuple(between(-2, 2), costs(0, forbidden)).map(([usual, extra]) => ({
    kind: 'sparse',
    scope: set.map(([variable]) => variable),
    weight: 1,
    default: usual,
    exceptions: [[set.map(([, value]) => value), usual + extra]],
  }));
}

/** Terms on some of the sets, on their complements, and with `renamed` on their renamings. */
function setTerms(
  { choices, sets }: Forest,
  forbidden: boolean,
  { nogoods, renamed }: { nogoods: boolean; renamed: boolean },
): fc.Arbitrary<TermSpec[]> {
  if (sets.length === 0) return fc.constant([]);
  const term = fc
    .tuple(fc.constantFrom(...sets), fc.boolean(), fc.boolean())
    .chain(([set, outside, flip]) => {
      const side = outside ? choices.filter((choice) => !set.includes(choice)) : set;
      const counted =
        renamed && flip ? side.map(([variable, value]): Choice => [variable, 1 - value]) : side;
      const count = convexCount(counted, forbidden);
      const isTuple = variablesOf(counted).length === counted.length;
      return nogoods && isTuple ? fc.oneof(count, nogood(counted, forbidden)) : count;
    });
  return between(0, 7).chain((count) => exactly(count, term));
}

function withTerms(
  source: fc.Arbitrary<Forest>,
  forbidden: boolean,
  terms: (forest: Forest) => fc.Arbitrary<TermSpec[]>[],
): fc.Arbitrary<ModelSpec> {
  return source.chain((forest) =>
    fc
      .tuple(unaryTerms(forest.sizes, forbidden), ...terms(forest))
      .map((lists) => ({ sizes: forest.sizes, terms: lists.flat() })),
  );
}

export function jointWinnerModels(shape: ModelShape, blocks = true): fc.Arbitrary<ModelSpec> {
  return withTerms(forests(shape), shape.forbidden, (forest) => [
    cliqueTables(forest, shape.forbidden, blocks),
  ]);
}

export function crossFreeModels(shape: ModelShape): fc.Arbitrary<ModelSpec> {
  return withTerms(forests(shape), shape.forbidden, (forest) => [
    setTerms(forest, shape.forbidden, { nogoods: true, renamed: false }),
  ]);
}

export function renamableModels(maxVariables: number, forbidden: boolean): fc.Arbitrary<ModelSpec> {
  const booleans = forests({ maxVariables, minSize: 2, maxSize: 2, forbidden });
  return withTerms(booleans, forbidden, (forest) => [
    setTerms(forest, forbidden, { nogoods: true, renamed: true }),
  ]);
}

/** Joint-winner tables and counting terms from one tree. Without `blocks`, all are members. */
export function mixedModels(shape: ModelShape, blocks: boolean): fc.Arbitrary<ModelSpec> {
  return withTerms(forests(shape), shape.forbidden, (forest) => [
    cliqueTables(forest, shape.forbidden, blocks),
    setTerms(forest, shape.forbidden, { nogoods: false, renamed: false }),
  ]);
}

/** The same models with one more counting term, on any set and with any costs or convex ones. */
export function withStrayCount(specs: fc.Arbitrary<ModelSpec>): fc.Arbitrary<ModelSpec> {
  return specs.chain((spec) => {
    const choices = choicesOf(spec.sizes);
    return fc
      .tuple(
        exactly(choices.length, fc.boolean()).chain((isIn) =>
          convexCount(
            choices.filter((_, at) => isIn[at]),
            false,
          ),
        ),
        fc.option(exactly(spec.sizes.length + 1, costs(-3, true)), { freq: 2 }),
      )
      .map(([term, dented]) => ({
        ...spec,
        terms: [...spec.terms, dented ? { ...term, costs: dented } : term],
      }));
  });
}
