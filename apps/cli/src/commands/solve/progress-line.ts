import type { Rational } from '@vcsp/core';
import type { SolveProgress } from '@vcsp/solvers';

/** In seconds. A run that ends sooner shows no line. */
const QUIET_START = 0.5;
const INTERVAL = 0.09;
const CLEAR_LINE = '\r\x1b[K';
const DIGITS = 10;

/** The distance from the bound to the cost, as a share of the larger of the two. */
export function describeGap(cost: Rational, bound: Rational): string {
  const [a, b] = [cost.toNumber(), bound.toNumber()];
  const percent = a === b ? 0 : (100 * Math.abs(a - b)) / Math.max(Math.abs(a), Math.abs(b));
  return `${Number(percent.toPrecision(3))}%`;
}

/** One line on standard error that is rewritten in place, if that is a terminal. */
export class ProgressLine {
  private nextAt = QUIET_START;
  private isShown = false;

  constructor(private readonly noun: string) {}

  show({ seconds, cost, bound }: SolveProgress): void {
    const { stderr } = process;
    if (seconds < this.nextAt || !stderr.isTTY || process.env.TERM === 'dumb') return;
    this.nextAt = seconds + INTERVAL;
    this.isShown = true;
    const short = (amount: Rational): number => Number(amount.toNumber().toPrecision(DIGITS));
    const fields = cost
      ? [`${this.noun} ${short(cost)}`, `bound ${short(bound)}`, `gap ${describeGap(cost, bound)}`]
      : ['no answer yet', `bound ${short(bound)}`];
    const line = [`${seconds.toFixed(1)} s`, ...fields].join('   ');
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || Infinity) - 1));
  }

  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
  }
}
