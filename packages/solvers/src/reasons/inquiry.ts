import type { CostNetwork, Instance } from '@vcsp/core';
import { blamingLargestTerm } from '../blame';
import { ROUTES } from '../classes/list';
import type { Method } from '../classes/tractable-class';
import { checkOptions, type SolveOptions } from '../options';
import { Planner } from '../planner/planner';

/** For `findConflict` and `whatIf`, which solve many times. The time limit is for the whole call. */
export type InquiryOptions = Pick<SolveOptions, 'timeLimit' | 'memoryLimit' | 'signal'>;

/** Solves networks that are derived from one model, without its limit, in one allowance of time. */
export class Inquiry {
  readonly methods = new Set<Method>();
  private readonly end: number;

  constructor(
    private readonly instance: Instance,
    private readonly options: InquiryOptions,
  ) {
    checkOptions(options);
    this.end = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  }

  get limits(): InquiryOptions {
    const { memoryLimit, signal } = this.options;
    return { memoryLimit, signal, timeLimit: Math.max(0, this.end - performance.now()) / 1000 };
  }

  get isOverdue(): boolean {
    return this.limits.timeLimit === 0 || this.options.signal?.aborted === true;
  }

  run(network: CostNetwork, certificate = false): Planner {
    const planner = new Planner(network, ROUTES, { ...this.limits, certificate });
    blamingLargestTerm(this.instance, () => planner.run());
    for (const method of planner.methods) this.methods.add(method);
    return planner;
  }

  /** `Infinity` if it is infeasible, and nothing if the time ran out. */
  optimumOf(network: CostNetwork): number | undefined {
    const { conflict, ledger } = this.run(network);
    if (conflict) return Infinity;
    return ledger.cost === ledger.bound ? ledger.cost : undefined;
  }
}
