/** Small models as plain data, which the oracle reads and which can be stated to a builder. */

export type TermSpec = { readonly scope: number[]; readonly weight: number } & (
  | { readonly kind: 'table'; readonly costs: number[] }
  | { readonly kind: 'sparse'; readonly default: number; readonly exceptions: [number[], number][] }
  /** `costs[0]` is for the lowest difference. */
  | { readonly kind: 'difference'; readonly costs: number[] }
  /** Counts the distinct pairs (`scope[i]`, `values[i]`) that hold. */
  | { readonly kind: 'count'; readonly values: number[]; readonly costs: number[] }
);

/** Variable `v` is called `v` and has the values 0 to `sizes[v] − 1`. Numbers are whole or `Infinity`. */
export interface ModelSpec {
  readonly sizes: number[];
  readonly terms: TermSpec[];
}

type Cost = number | string;
interface Options {
  weight: Cost;
}

/** The part of the builder that is needed, so that this package imports none of ours. */
interface Builder {
  numberedVariables(sizes: number[]): unknown;
  table(
    scope: number[],
    costs: Cost[] | { default: Cost; exceptions: [number[], Cost][] },
    options: Options,
  ): unknown;
  difference(x: number, y: number, cost: (difference: number) => Cost, options: Options): unknown;
  count(pairs: [number, number][], costs: Cost[], options: Options): unknown;
}

/** `write` gives the cost to state for each finite one, in order to scale or negate the model. */
export function state<B extends Builder>(
  spec: ModelSpec,
  builder: B,
  write: (cost: number) => Cost = (cost) => cost,
): B {
  const cost = (value: number): Cost => (value === Infinity ? value : write(value));
  builder.numberedVariables(spec.sizes);
  for (const term of spec.terms) {
    const { scope, weight } = term;
    if (term.kind === 'table') {
      builder.table(scope, term.costs.map(cost), { weight });
    } else if (term.kind === 'sparse') {
      const exceptions = term.exceptions.map(([tuple, value]): [number[], Cost] => [
        tuple,
        cost(value),
      ]);
      builder.table(scope, { default: cost(term.default), exceptions }, { weight });
    } else if (term.kind === 'difference') {
      const lowest = 1 - spec.sizes[scope[1]];
      builder.difference(
        scope[0],
        scope[1],
        (difference) => cost(term.costs[difference - lowest]),
        { weight },
      );
    } else {
      builder.count(
        scope.map((variable, at) => [variable, term.values[at]]),
        term.costs.map(cost),
        { weight },
      );
    }
  }
  return builder;
}
