/** Binary models whose triangles have only given types, grown without any knowledge of their structure. */
import fc from 'fast-check';
import { between, costs, exactly } from './arbitraries';
import { pairsOf, tuples, upTo } from './lists';
import type { ModelSpec, TermSpec } from './model-spec';
import { typeOf, type Scheme } from './triangle-oracle';

/** The largest tractable sets of types, from the paper's propositions, with the class that solves each. */
export const TRACTABLE_TYPES: readonly (readonly [Scheme, string[], string])[] = [
  ['crisp', ['<', '0', '∞'], 'joint-winner'],
  ['crisp', ['>', '0', '∞'], 'transitive'],
  ['crisp', ['<', '>', '∞'], 'triangle-free'],
  ['max-csp', ['<', '0', '1'], 'joint-winner'],
  ['max-csp', ['<', '>'], 'five-variables'],
  ['max-csp', ['>', '0'], 'two-camps'],
  ['max-csp', ['>', '1'], 'pairing'],
  ['order', ['<', '='], 'joint-winner'],
  ['minimum', ['<0', '0'], 'joint-winner'],
  ['minimum', ['>0', '0'], 'two-camps'],
  ['minimum', ['△0', '<0', '>0'], 'five-variables'],
  ['maximum', ['<M', 'M'], 'joint-winner'],
  ['maximum', ['>M', 'M'], 'pairing'],
  ['maximum', ['△M', '<M', '>M'], 'five-variables'],
];

const GENERAL_LEVELS = [
  [0, 2, 5],
  [-3, 0, 1],
  [-4, -1, 0],
  [1, 2, 4],
  [0, 3, Infinity],
  [-1, 0, Infinity],
];
const LEVELS: Record<Scheme, number[][]> = {
  crisp: [[0, Infinity]],
  'max-csp': [
    [0, 1],
    [-2, 0],
    [1, 4],
  ],
  order: GENERAL_LEVELS,
  minimum: GENERAL_LEVELS,
  maximum: GENERAL_LEVELS,
};

/** With no `types`, any are allowed. Unary costs are large enough to outweigh the others. */
export function modelsOfTypes(
  scheme: Scheme,
  types?: readonly string[],
  maxVariables = 6,
): fc.Arbitrary<ModelSpec> {
  const unary = fc.oneof(
    costs(-9, false).map((cost) => 3 * cost),
    costs(-9, true),
    fc.constant(0),
  );
  const counts = fc.oneof(between(0, maxVariables), between(3, maxVariables));
  return fc
    .tuple(
      counts,
      fc.constantFrom(...LEVELS[scheme]),
      fc.infiniteStream(between(0, 59)),
      exactly(3 * maxVariables, unary),
    )
    .map(([count, levels, stream, unaries]) => {
      const draw = (): number => stream.next().value as number;
      const allows = (triple: number[]): boolean =>
        types?.includes(typeOf(scheme, triple, levels[0], levels[levels.length - 1])) ?? true;
      const growth = new Growth(levels, allows, draw);
      for (let round = 0; round < 3; round++) {
        for (const variable of upTo(count))
          if (round === 0 || draw() < 45) growth.addChoice(variable);
      }
      return growth.toSpec(unaries);
    });
}

class Growth {
  /** By choice: its variable, and its costs with the earlier choices. */
  private readonly owners: number[] = [];
  private readonly rows: number[][] = [];

  constructor(
    private readonly levels: number[],
    private readonly allows: (costs: number[]) => boolean,
    private readonly draw: () => number,
  ) {}

  /** Does nothing if no costs for it will do. */
  addChoice(variable: number): void {
    const { owners, rows, levels } = this;
    const extend = (row: number[]): number[] | undefined => {
      const q = row.length;
      if (q === owners.length) return row;
      if (owners[q] === variable) return extend([...row, NaN]);
      const first = this.draw();
      for (const turn of levels.keys()) {
        const cost = levels[(first + turn) % levels.length];
        const fits = row.every(
          (own, p) => Number.isNaN(own + rows[q][p]) || this.allows([own, cost, rows[q][p]]),
        );
        const whole = fits ? extend([...row, cost]) : undefined;
        if (whole) return whole;
      }
      return undefined;
    };
    const row = extend([]);
    if (!row) return;
    rows.push(row);
    owners.push(variable);
  }

  /** Some variables get one more value, which is forbidden. */
  toSpec(unaries: number[]): ModelSpec {
    const { owners, rows } = this;
    const members = [...new Set(owners)].map((own) =>
      [...owners.keys()].filter((p) => owners[p] === own),
    );
    const sizes = members.map(({ length }) => length + Number(length < 3 && this.draw() < 15));
    const terms = members.map((own, x): TermSpec => {
      const listed = upTo(sizes[x]).map((a) => (a < own.length ? unaries[own[a]] : Infinity));
      return { kind: 'table', scope: [x], weight: 1, costs: listed };
    });
    for (const pair of pairsOf(upTo(sizes.length))) {
      const scope = this.draw() % 2 === 0 ? pair : pair.toReversed();
      const cells = tuples(scope.map((x) => sizes[x])).map((tuple): [number[], number] => {
        const [p, q] = scope.map((x, at) => members[x].at(tuple[at]));
        return [
          tuple,
          p === undefined || q === undefined ? 0 : rows[Math.max(p, q)][Math.min(p, q)],
        ];
      });
      if (cells.every(([, cost]) => cost === 0)) continue;
      const usual = cells[this.draw() % cells.length][1];
      const exceptions = cells.filter(([, cost]) => cost !== usual);
      terms.push(
        this.draw() % 2 === 0
          ? { kind: 'table', scope, weight: 1, costs: cells.map(([, cost]) => cost) }
          : { kind: 'sparse', scope, weight: 1, default: usual, exceptions },
      );
    }
    return { sizes, terms };
  }
}

/** Crisp binary terms of every density, and unary terms that are soft or only forbid. */
export function crispModels(
  maxVariables: number,
  maxSize: number,
  isSoft: boolean,
): fc.Arbitrary<ModelSpec> {
  return fc
    .tuple(
      fc.oneof(between(0, maxVariables), fc.constant(maxVariables)),
      between(2, 9),
      between(1, 5),
      fc.infiniteStream(between(0, 9)),
    )
    .map(([count, density, tightness, stream]) => {
      const draw = (): number => stream.next().value as number;
      const sizes = upTo(count).map(() => 2 + (draw() % (maxSize - 1)));
      const table = (scope: number[], cost: () => number): TermSpec => ({
        kind: 'table',
        scope,
        weight: 1,
        costs: tuples(scope.map((x) => sizes[x])).map(cost),
      });
      const unary = upTo(count).map((x) =>
        table([x], () => (draw() + draw() < 3 ? Infinity : isSoft ? draw() - 4 : x)),
      );
      const binary = pairsOf(upTo(count))
        .filter(() => draw() < density)
        .map((scope) => table(scope, () => (draw() < tightness ? Infinity : 0)));
      return { sizes, terms: [...unary, ...binary] };
    });
}
