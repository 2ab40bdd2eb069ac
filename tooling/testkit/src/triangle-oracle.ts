/** The triangles of small binary models, straight from the definitions. */
import { choicesOf, type Choice } from './counting-oracle';
import { graphOf, type GraphSpec } from './graphs';
import { pairsOf, upTo } from './lists';
import { costOf, pairTable } from './model-oracle';
import type { ModelSpec } from './model-spec';

export type Scheme = 'crisp' | 'max-csp' | 'order' | 'minimum' | 'maximum';

/** `least` and `greatest` are the model's extreme pair costs. */
export function typeOf(
  scheme: Scheme,
  costs: readonly number[],
  least: number,
  greatest: number,
): string {
  const [a, b, c] = costs.toSorted((x, y) => Number(x > y) - Number(x < y));
  const shape = a === c ? '' : a === b ? '<' : b === c ? '>' : '△';
  switch (scheme) {
    case 'order':
      return shape || '=';
    case 'minimum':
      return a === least ? `${shape}0` : 'other';
    case 'maximum':
      return c === greatest ? `${shape}M` : 'other';
    case 'crisp':
      return shape || (a === 0 ? '0' : '∞');
    case 'max-csp':
      return shape || ((least < greatest ? a > least : a > 0) ? '1' : '0');
  }
}

/** The values that the unary terms allow, and the costs among them. */
export class PairwiseOracle {
  readonly choices: Choice[];
  /** The costs of all pairs of choices. */
  readonly costs: number[];
  private readonly tables: number[][][][];

  /** The terms must be on two distinct variables or fewer. */
  constructor(readonly spec: ModelSpec) {
    const { sizes } = spec;
    this.choices = choicesOf(sizes).filter((choice) => this.unary(choice) < Infinity);
    this.tables = sizes.map((_, x) => sizes.map((_, y) => (x === y ? [] : pairTable(spec, x, y))));
    this.costs = pairsOf(this.choices).flatMap(([p, q]) =>
      p[0] === q[0] ? [] : [this.cost(p, q)],
    );
  }

  unary([variable, value]: Choice): number {
    const terms = this.spec.terms.filter(
      ({ scope }) => scope.length === 1 && scope[0] === variable,
    );
    return costOf(
      { ...this.spec, terms },
      this.spec.sizes.map(() => value),
    );
  }

  cost([x, a]: Choice, [y, b]: Choice): number {
    return this.tables[x][y][a][b];
  }

  get isCrisp(): boolean {
    return this.costs.every((cost) => cost === 0 || cost === Infinity);
  }

  /** Of the first with the second, the first with the third, and the last two. */
  costsOf(triangle: readonly Choice[]): number[] {
    return pairsOf(triangle).map(([p, q]) => this.cost(p, q));
  }

  typeOf(scheme: Scheme, triangle: readonly Choice[]): string {
    return typeOf(scheme, this.costsOf(triangle), Math.min(...this.costs), Math.max(...this.costs));
  }

  types(scheme: Scheme): string[] {
    const triangles = pairsOf(this.choices).flatMap(([p, q]) =>
      this.choices.flatMap((r) => (p[0] < q[0] && q[0] < r[0] ? [[p, q, r]] : [])),
    );
    return [...new Set(triangles.map((triangle) => this.typeOf(scheme, triangle)))].sort();
  }

  /** The micro-structure complement, on the choices. */
  complement(): GraphSpec {
    const { choices } = this;
    const edges = pairsOf(upTo(choices.length)).filter(
      ([p, q]) => choices[p][0] === choices[q][0] || this.cost(choices[p], choices[q]) === Infinity,
    );
    return graphOf(choices.length, edges);
  }

  isBroken([u, v, a, b]: readonly Choice[]): boolean {
    if (a[0] !== b[0] || new Set([u[0], v[0], a[0]]).size < 3) return false;
    const allowed = [
      [u, v],
      [u, a],
      [v, b],
      [u, b],
      [v, a],
    ].map(([p, q]) => this.cost(p, q) < Infinity);
    return allowed.join() === 'true,true,true,false,false';
  }

  /** Whether no broken triangle has its two values of `last` and its others among `earlier`. */
  canFollow(earlier: readonly number[], last: number): boolean {
    const own = this.choices.filter(([variable]) => variable === last);
    return pairsOf(this.choices.filter(([variable]) => earlier.includes(variable))).every(
      ([u, v]) => own.every((a) => own.every((b) => !this.isBroken([u, v, a, b]))),
    );
  }

  /** Tries every order. */
  hasBrokenTriangleOrder(variables = upTo(this.spec.sizes.length)): boolean {
    return (
      variables.length === 0 ||
      variables.some((last) => {
        const earlier = variables.filter((variable) => variable !== last);
        return this.canFollow(earlier, last) && this.hasBrokenTriangleOrder(earlier);
      })
    );
  }
}
