import { Adjacency } from '../adjacency';
import type { Graph } from '../graph';
import { checkMaxSteps, type Spend } from '../limits';

export interface SubgraphOptions {
  /** Roughly, how many edges may be looked at before the answer is `undecided`. Default: no limit. */
  readonly maxSteps?: number;
}

/** `none` is proved. `undecided`: the search was given up. */
export type SubgraphResult<Details = unknown> =
  | ({ readonly status: 'found'; readonly nodes: readonly number[] } & Details)
  | { readonly status: 'none' | 'undecided' };

export class OutOfSteps extends Error {}

/** Counts work, and throws `OutOfSteps` when there is too much. */
export function allowing(maxSteps: number): Spend {
  let left = maxSteps;
  return (steps) => {
    if ((left -= steps) < 0) throw new OutOfSteps();
  };
}

export function searchWithin<Found extends { nodes: number[] }>(
  graph: Graph,
  { maxSteps = Infinity }: SubgraphOptions,
  search: (graph: Adjacency, spend: Spend) => Found | undefined,
): SubgraphResult<Found> {
  checkMaxSteps(maxSteps);
  try {
    const found = search(Adjacency.of(graph), allowing(maxSteps));
    return found ? { status: 'found', ...found } : { status: 'none' };
  } catch (error) {
    if (error instanceof OutOfSteps) return { status: 'undecided' };
    throw error;
  }
}
