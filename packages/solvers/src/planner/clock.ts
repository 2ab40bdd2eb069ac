import type { Allowance, Method } from '../classes/tractable-class';
import type { SolveOptions, SolveProgress } from '../options';
import type { Ledger } from './ledger';

/** In the network's whole costs. */
export interface Progress extends Omit<SolveProgress, 'bound' | 'cost'> {
  readonly bound: number;
  readonly cost?: number;
}

export interface ClockOptions extends Pick<SolveOptions, 'timeLimit' | 'signal'> {
  readonly onProgress?: (progress: Progress) => void;
}

const REPORT_INTERVAL_SECONDS = 0.1;

/** Keeps the time of one run of the planner, and reports its progress. */
export class Clock {
  private readonly start = performance.now();
  private nextReport = 0;

  constructor(
    private readonly ledger: Ledger,
    private readonly methods: ReadonlySet<Method>,
    private readonly options: ClockOptions,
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
    const { ledger } = this;
    const { onProgress } = this.options;
    this.nextReport = this.seconds + REPORT_INTERVAL_SECONDS;
    if (!onProgress || ledger.bound === Infinity) return;
    const { cost } = ledger;
    onProgress({
      seconds: this.seconds,
      bound: ledger.bound,
      methods: [...this.methods],
      ...(cost !== undefined && { cost, positions: ledger.positions.slice() }),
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
