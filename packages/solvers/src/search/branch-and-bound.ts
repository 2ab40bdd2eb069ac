import type { CostNetwork } from '@vcsp/core';
import type { Attempt, Venue } from './attempt';
import { compile } from './compile';
import { Propagator } from './propagator';
import { BestFirst } from './tree/best-first';
import { DepthFirst } from './tree/depth-first';
import { Improver } from './tree/improver';

/** Of the memory limit, for the open nodes. */
const BYTES_PER_MEGABYTE = 2 ** 19;
/** The most work between two pauses, as far as that can be kept to. */
const TURN = 2 ** 22;
/** Improving starts after this work, at the most share; each failure lowers that, down to the least. */
const IMPROVING = { after: 2 ** 22, most: 1 / 2, least: 1 / 16, decay: 0.97 };

/**
 * Solves any network, in exponential time at worst.
 *
 * @throws ModelError if the costs are too large.
 */
export function* branchAndBound(
  network: CostNetwork,
  { standing, meter, megabytes }: Venue,
): Attempt {
  const problem = compile(network, meter, megabytes);
  if (!problem) return standing.prove(Infinity);
  const { state, choices } = problem;
  const propagator = new Propagator(problem);
  const depthFirst = new DepthFirst(problem, propagator, () =>
    standing.offer(
      state.lower,
      state.favourite.map((a, x) => choices.value[choices.start[x] + a]),
    ),
  );
  state.upper = Math.min(state.upper, standing.upper);
  if (!propagator.prepareRoot()) return standing.prove(Infinity);
  standing.prove(state.lower);
  const improver = new Improver(problem, propagator, depthFirst);
  improver.dive();

  const bestFirst = new BestFirst(problem, propagator, depthFirst, megabytes * BYTES_PER_MEGABYTE);
  let share = IMPROVING.most;
  /** The work that improving may still take. */
  let credit = -IMPROVING.after * share;
  while (!standing.isSettled) {
    yield 1;
    const { work } = meter;
    const upper = (state.upper = Math.min(state.upper, standing.upper));
    if (credit > 0 && depthFirst.hasAnswer) {
      improver.step();
      credit -= meter.work - work;
      share =
        state.upper < upper ? IMPROVING.most : Math.max(IMPROVING.least, share * IMPROVING.decay);
    } else {
      bestFirst.step(work + TURN);
      standing.prove(bestFirst.bound);
      credit = Math.min(credit, 0) + (share / (1 - share)) * (meter.work - work);
    }
  }
}
