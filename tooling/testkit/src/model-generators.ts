import fc from 'fast-check';
import { between, costs, exactly } from './arbitraries';
import { tuples, upTo } from './lists';
import { termCost } from './model-oracle';
import type { ModelSpec, TermSpec } from './model-spec';

export interface ModelShape {
  readonly maxVariables: number;
  /** Default: 1. */
  readonly minSize?: number;
  readonly maxSize: number;
  /** Whether costs may be `Infinity`. */
  readonly forbidden: boolean;
}

/** None, and one, among the numbers of variables. */
export function domainSizes({
  maxVariables,
  minSize = 1,
  maxSize,
}: ModelShape): fc.Arbitrary<number[]> {
  const size = fc.oneof(between(minSize, maxSize), between(2, maxSize), fc.constant(maxSize));
  return fc
    .oneof(between(0, maxVariables), fc.constant(maxVariables))
    .chain((count) => exactly(count, size));
}

function models(
  shape: ModelShape,
  terms: (sizes: number[]) => fc.Arbitrary<TermSpec[]>,
): fc.Arbitrary<ModelSpec> {
  return domainSizes(shape).chain((sizes) =>
    fc
      .array(terms(sizes), { maxLength: 2 + 2 * sizes.length, size: 'max' })
      .map((lists) => ({ sizes, terms: lists.flat() })),
  );
}

/** A term of any kind on up to `maxArity` variables, which may repeat. */
function anyTerm(sizes: number[], maxArity: number, forbidden: boolean): fc.Arbitrary<TermSpec> {
  const cost = costs(-6, forbidden);
  const weight = between(-2, 3);
  return between(0, sizes.length > 0 ? maxArity : 0)
    .chain((arity) => exactly(arity, between(0, Math.max(0, sizes.length - 1))))
    .chain((scope) => {
      const shape = scope.map((variable) => sizes[variable]);
      const tuple = fc.tuple(...shape.map((size) => between(0, size - 1)));
      const base = { scope: fc.constant(scope), weight };
      const kinds: fc.Arbitrary<TermSpec>[] = [
        fc.record({
          ...base,
          kind: fc.constant('table'),
          costs: exactly(tuples(shape).length, cost),
        }),
        fc.record({
          ...base,
          kind: fc.constant('sparse'),
          default: cost,
          exceptions: fc.array(fc.tuple(tuple, cost), { maxLength: 4 }),
        }),
        fc.record({
          ...base,
          kind: fc.constant('count'),
          values: tuple,
          costs: exactly(scope.length + 1, cost),
        }),
      ];
      if (scope.length === 2) {
        kinds.push(
          fc.record({
            ...base,
            kind: fc.constant('difference'),
            costs: exactly(shape[0] + shape[1] - 1, cost),
          }),
        );
      }
      return fc.oneof(...kinds);
    });
}

export function anyModels(shape: ModelShape, maxArity: number): fc.Arbitrary<ModelSpec> {
  return models(shape, (sizes) => anyTerm(sizes, maxArity, shape.forbidden).map((term) => [term]));
}

/** By Lemma 4.5 of "A Maximal Tractable Class of Soft Constraints", these are all there are. */
export function submodularTables(
  rows: number,
  columns: number,
  forbidden: boolean,
): fc.Arbitrary<number[][]> {
  const interval = fc.tuple(
    between(0, rows),
    between(0, columns),
    fc.boolean(),
    costs(1, forbidden),
  );
  const unary = (size: number): fc.Arbitrary<number[]> => exactly(size, costs(-12, forbidden));
  return fc
    .tuple(
      unary(rows),
      unary(columns),
      fc.array(interval, { maxLength: rows * columns, size: 'max' }),
    )
    .map(([byRow, byColumn, intervals]) =>
      byRow.map((rowCost, x) =>
        byColumn.map((columnCost, y) =>
          intervals.reduce(
            (sum, [a, b, below, cost]) =>
              sum + ((below ? x >= a && y < b : x < a && y >= b) ? cost : 0),
            rowCost + columnCost,
          ),
        ),
      ),
    );
}

/** A table; two terms, in opposite directions, that are submodular only together; or a convex difference. */
function submodularPair(
  sizes: number[],
  x: number,
  y: number,
  forbidden: boolean,
): fc.Arbitrary<TermSpec[]> {
  const table = submodularTables(sizes[x], sizes[y], forbidden);
  const scope = [x, y];
  const length = sizes[x] + sizes[y] - 1;
  const end = forbidden ? between(-length, length - 1) : fc.constant(0);
  return fc.oneof(
    fc
      .tuple(table, between(0, 3))
      .map(([cells, weight]): TermSpec[] => [
        { kind: 'table', scope, weight, costs: cells.flat() },
      ]),
    fc
      .tuple(table, exactly(sizes[x] * sizes[y], costs(-6, false)))
      .map(([cells, noise]): TermSpec[] => [
        { kind: 'table', scope: [y, x], weight: -1, costs: noise },
        {
          kind: 'sparse',
          scope,
          weight: 1,
          default: 0,
          exceptions: tuples([sizes[x], sizes[y]]).map(([a, b]) => [
            [a, b],
            cells[a][b] + noise[b * sizes[x] + a],
          ]),
        },
      ]),
    fc
      .tuple(exactly(length, between(-3, 3)), end, end, between(1, 3))
      .map(([slopes, low, high, weight]): TermSpec[] => {
        let sum = 0;
        const convex = slopes.toSorted((a, b) => a - b).map((slope) => (sum += slope));
        const band = convex.map((cost, at) => (at < low || at >= length - high ? Infinity : cost));
        return [{ kind: 'difference', scope, weight, costs: band }];
      }),
  );
}

/** Submodular in the listed order of the values. */
export function submodularModels(shape: ModelShape): fc.Arbitrary<ModelSpec> {
  return models(shape, (sizes) => {
    const narrow = anyTerm(sizes, 1, shape.forbidden).map((term) => [term]);
    if (sizes.length < 2) return narrow;
    const binary = fc
      .tuple(between(0, sizes.length - 1), between(1, sizes.length - 1))
      .chain(([x, gap]) => submodularPair(sizes, x, (x + gap) % sizes.length, shape.forbidden));
    return fc.oneof(narrow, binary, binary);
  });
}

function rewrite(
  spec: ModelSpec,
  term: TermSpec,
  oldValue: (variable: number, value: number) => number,
): TermSpec & { kind: 'table' } {
  const scope = [...new Set(term.scope)];
  const table = tuples(scope.map((variable) => spec.sizes[variable])).map((tuple) =>
    termCost(
      spec,
      term,
      spec.sizes.map((_, variable) => oldValue(variable, tuple[scope.indexOf(variable)] ?? 0)),
    ),
  );
  return { kind: 'table', scope, weight: 1, costs: table };
}

/** The same models, with each variable's values in another order. */
export function shuffled(specs: fc.Arbitrary<ModelSpec>): fc.Arbitrary<ModelSpec> {
  return specs.chain((spec) =>
    fc
      .tuple(...spec.sizes.map((size) => fc.shuffledSubarray(upTo(size), { minLength: size })))
      .map((orders) => ({
        ...spec,
        terms: spec.terms.map((term) =>
          rewrite(spec, term, (variable, value) => orders[variable][value]),
        ),
      })),
  );
}

/** The same models with one cell of one binary term changed, which may or may not spoil them. */
export function nearMisses(
  specs: fc.Arbitrary<ModelSpec>,
  forbidden: boolean,
): fc.Arbitrary<ModelSpec> {
  const change = fc.constantFrom(-9, -1, 1, 9, forbidden ? Infinity : 2);
  return fc
    .tuple(specs, between(0, 999), between(0, 999), change)
    .map(([spec, which, where, by]) => {
      const binary = spec.terms.filter(({ scope }) => scope.length === 2);
      const victim = binary.at(which % binary.length);
      if (!victim) return spec;
      const changed = rewrite(spec, victim, (_, value) => value);
      const cell = where % changed.costs.length;
      changed.costs[cell] = changed.costs[cell] === Infinity ? 0 : changed.costs[cell] + by;
      return { ...spec, terms: spec.terms.map((term) => (term === victim ? changed : term)) };
    });
}
