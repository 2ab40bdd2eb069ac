import { Adjacency } from '../adjacency';
import { GraphError } from '../errors';
import type { Graph } from '../graph';

export interface SubgraphOptions {
  /** Roughly, how many edges may be looked at before the answer is `undecided`. Default: no limit. */
  readonly maxSteps?: number;
}

export type SubgraphResult<Details = unknown> =
  | ({ readonly status: 'found'; readonly nodes: readonly number[] } & Details)
  | { readonly status: 'none' | 'undecided' };

export class OutOfSteps extends Error {}

/** Counts work, and throws `OutOfSteps` when there is too much. */
export type Spend = (steps: number) => void;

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
  if (!(maxSteps >= 0)) throw new GraphError('invalid', 'maxSteps must be a number, zero or more');
  try {
    const found = search(Adjacency.of(graph), allowing(maxSteps));
    return found ? { status: 'found', ...found } : { status: 'none' };
  } catch (error) {
    if (error instanceof OutOfSteps) return { status: 'undecided' };
    throw error;
  }
}
