import { userCost, type Instance } from '@vcsp/core';
import type { Allowance, Method } from '../classes/tractable-class';
import type { SolveOptions } from '../options';
import type { Ledger } from './ledger';

const REPORT_INTERVAL_SECONDS = 0.1;

/** Keeps the time of one call of `solve`, and reports its progress. */
export class Clock {
  private readonly start = performance.now();
  private nextReport = 0;

  constructor(
    private readonly instance: Instance,
    private readonly ledger: Ledger,
    private readonly methods: ReadonlySet<Method>,
    private readonly options: SolveOptions,
  ) {}

  get seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  get isOverdue(): boolean {
    const { timeLimit = Infinity, signal } = this.options;
    return this.seconds >= timeLimit || signal?.aborted === true;
  }

  /** Also reports progress, when that is due. */
  readonly shouldStop = (): boolean => {
    if (this.seconds >= this.nextReport) this.report();
    return this.isOverdue;
  };

  report(): void {
    const { instance, ledger } = this;
    const { onProgress } = this.options;
    this.nextReport = this.seconds + REPORT_INTERVAL_SECONDS;
    if (!onProgress || ledger.bound === Infinity) return;
    const { cost } = ledger;
    onProgress({
      seconds: this.seconds,
      bound: userCost(instance, ledger.bound),
      methods: [...this.methods],
      ...(cost !== undefined && {
        cost: userCost(instance, cost),
        positions: ledger.positions.slice(),
      }),
    });
  }

  /** For a method that starts now. `onBound` hears of its bounds. */
  allowance(onBound?: (bound: number) => void): Allowance {
    const { timeLimit = Infinity, signal, onProgress } = this.options;
    if (onBound) this.nextReport = 0;
    return {
      timeLimit: Math.max(0, timeLimit - this.seconds),
      signal,
      shouldStop: this.shouldStop,
      onProgress:
        onProgress &&
        (({ bound }) => {
          onBound?.(bound);
          this.shouldStop();
        }),
    };
  }
}
