import { invalid } from '../building/invalid';
import type { SizeOptions } from '../building/size';

/** For the reductions into a class that a few levels of cost define. */
export interface LevelOptions extends SizeOptions {
  /**
   * The costs that the theorem calls α, β and, where it is finite, γ: whole numbers with α < β ≤ γ.
   * Default: 0 for α, and 1 for the others.
   */
  readonly costs?: readonly number[];
}

/** There must be as many as there are defaults. */
export function levelsOf(
  { costs }: LevelOptions,
  defaults: readonly number[],
  mayForbid = false,
): readonly number[] {
  if (!costs) return defaults;
  const [alpha, beta, gamma = beta] = costs;
  const areWhole = costs.every(
    (cost) => Number.isSafeInteger(cost) || (mayForbid && cost === Infinity),
  );
  if (costs.length === defaults.length && areWhole && alpha < beta && beta <= gamma) return costs;
  const order = defaults.length === 2 ? 'α < β' : 'α < β ≤ γ';
  throw invalid(
    `the costs must be ${defaults.length} whole numbers ${order}${mayForbid ? ', or β forbidden' : ''}`,
  );
}
