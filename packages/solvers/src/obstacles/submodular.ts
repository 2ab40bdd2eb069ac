/** What keeps a model from a cut, in the user's names and units. */
import { termAt, type Instance, type Value } from '@vcsp/core';
import type { FourCells, TwoTuples, UnfitTerm } from '@vcsp/recognisers';
import { inUserUnits, show, type UserCost } from './wording';

/** One tuple of an obstacle, with a value for each of its variables. */
export interface TupleCost {
  readonly values: readonly Value[];
  /** Of the term; or, for two variables, the sum of the terms on them. */
  readonly cost: UserCost;
}

export type SubmodularDetails =
  | {
      readonly kind: 'four-cells';
      /** Low-low, low-high, high-low, high-high. The first and last are worse than the other two. */
      readonly cells: readonly TupleCost[];
    }
  | {
      readonly kind: 'two-tuples';
      readonly term: number;
      /** The meet of two tuples, the two, and their join. The first and last are worse than the other two. */
      readonly cells: readonly TupleCost[];
    }
  | UnfitTerm;

/** Longer tuples are left out of the message. */
const MAX_SHOWN = 8;

const FAULTS: Record<UnfitTerm['kind'], string> = {
  'large-term': 'has too many tuples to examine',
  'no-gadget': 'is submodular, but no cut is known to express it',
  'not-layered': 'is not an edge that keeps to one layer',
};

export function describeSubmodular(
  instance: Instance,
  witness: FourCells | TwoTuples | UnfitTerm,
  names: string[],
): SubmodularDetails & { readonly message: string } {
  if (witness.kind === 'four-cells') {
    const tuples = witness.rows.flatMap((row) => witness.columns.map((column) => [row, column]));
    const cells = cellsOf(instance, witness.variables, tuples, witness.costs);
    const message = `on ${names.join(' and ')}, ${inequality(instance, cells)}`;
    return { kind: witness.kind, cells, message };
  }
  const { term } = witness;
  const place = `term ${term} (on ${names.join(', ')})`;
  if (witness.kind !== 'two-tuples')
    return { ...witness, message: `${place} ${FAULTS[witness.kind]}` };
  const cells = cellsOf(instance, [...termAt(instance, term).scope], witness.tuples, witness.costs);
  return {
    kind: witness.kind,
    term,
    cells,
    message: `in ${place}, ${inequality(instance, cells)}`,
  };
}

function cellsOf(
  instance: Instance,
  variables: readonly number[],
  tuples: TwoTuples['tuples'],
  costs: readonly number[],
): TupleCost[] {
  const domains = variables.map((variable) => instance.variables.domain(variable));
  return inUserUnits(instance, costs).map((cost, cell) => ({
    values: domains.map((domain, place) => domain.valueAt(tuples[cell][place])),
    cost,
  }));
}

function inequality({ sense }: Instance, cells: readonly TupleCost[]): string {
  const [a, b, c, d] = cells.map(({ values }, cell) =>
    values.length > MAX_SHOWN
      ? ['meet', 'one tuple', 'another', 'join'][cell]
      : values.map((value) => JSON.stringify(value)).join(', '),
  );
  const [p, q, r, s] = cells.map(({ cost }) => show(cost));
  const worse = sense === 'minimise' ? 'more' : 'less';
  return `f(${a}) + f(${d}) = ${p} + ${s} is ${worse} than f(${b}) + f(${c}) = ${q} + ${r}`;
}
