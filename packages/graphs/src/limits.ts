import { GraphError } from './errors';

/** How far an algorithm has come. */
export interface Progress {
  /** Since the call began. */
  readonly seconds: number;
  /** The optimum is at least this. */
  readonly bound: number;
}

/** When to give up. An algorithm that does so answers with the status `stopped`. */
export interface Limits {
  /** In seconds. Default: none. */
  readonly timeLimit?: number;
  /** Solving is synchronous, so abort it from `onProgress` or before the call. */
  readonly signal?: { readonly aborted: boolean };
  /** Called when solving starts, then about ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

const REPORT_INTERVAL_SECONDS = 0.1;

/** Tells a running algorithm when to stop, and reports its progress. */
export class Watch {
  private readonly start = performance.now();
  private nextReport = 0;

  constructor(private readonly limits: Limits) {
    if (!((limits.timeLimit ?? 0) >= 0)) {
      throw new GraphError('invalid', 'timeLimit must be a number of seconds, zero or more');
    }
  }

  shouldStop(bound: () => number): boolean {
    const { timeLimit = Infinity, signal, onProgress } = this.limits;
    const seconds = (performance.now() - this.start) / 1000;
    if (onProgress && seconds >= this.nextReport) {
      this.nextReport = seconds + REPORT_INTERVAL_SECONDS;
      onProgress({ seconds, bound: bound() });
    }
    return seconds >= timeLimit || signal?.aborted === true;
  }
}

/** Is told of work as it is done, roughly in edges looked at, and throws to end it. */
export type Spend = (steps: number) => void;

export function checkMaxSteps(maxSteps: number): void {
  if (!(maxSteps >= 0)) throw new GraphError('invalid', 'maxSteps must be a number, zero or more');
}
