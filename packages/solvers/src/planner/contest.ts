/**
 * Several methods take turns at a part that no class solves at once, and share their answers and bounds.
 * The turns go by counted work, so the outcome repeats, and the part takes at most a small multiple of
 * what its best method needs.
 */
import type { Allowance, Answer, Method } from '../classes/tractable-class';
import type { Attempt, Venue } from '../search/attempt';

/** The share of the work for a method that cannot pause, and is waited for instead. */
const CLAIM = { elimination: 1, restarts: 1 / 4 };
const FIRST_STEPS = 2 ** 22;

export class Contest {
  /** With the work that each has done, divided by its claim. */
  private runners: { readonly attempt: Attempt; turnAt: number }[];

  constructor(
    readonly venue: Venue,
    attempts: readonly Attempt[],
  ) {
    this.runners = attempts.map((attempt) => ({ attempt, turnAt: 0 }));
  }

  /** @throws Interruption */
  turn(): void {
    const { meter } = this.venue;
    const next = this.runners.reduce((first, own) => (own.turnAt < first.turnAt ? own : first));
    const before = meter.work;
    const { done, value: claim } = next.attempt.next();
    if (done) this.runners = this.runners.filter((own) => own !== next);
    else next.turnAt += (1 + meter.work - before) / claim;
    meter.poll();
  }
}

type Solver = (limits: Allowance) => Answer;

/** Elimination, once the others have had about the time that it will take. */
export function* eliminationAtLast(solve: Solver, work: number, venue: Venue): Attempt {
  venue.meter.work += work;
  yield CLAIM.elimination;
  record(solve(venue.limits()), 'elimination', venue);
}

/** A method that gives up after some steps, started afresh with ever more. */
export function* withRestarts(solve: Solver, method: Method, venue: Venue): Attempt {
  for (let maxSteps = FIRST_STEPS; ; maxSteps *= 4) {
    venue.meter.work += maxSteps;
    yield CLAIM.restarts;
    record(solve({ ...venue.limits(), maxSteps }), method, venue);
  }
}

function record(answer: Answer, method: Method, { standing, methods }: Venue): void {
  if (answer.status !== 'optimal' && answer.status !== 'infeasible') return;
  methods.add(method);
  if (answer.status === 'optimal') standing.offer(answer.cost, answer.values);
  standing.prove(answer.status === 'optimal' ? answer.cost : Infinity);
}
