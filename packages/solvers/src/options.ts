import { ModelError, type Rational } from '@vcsp/core';
import type { Method } from './classes/tractable-class';

export interface SolveProgress {
  /** Since the call began. */
  readonly seconds: number;
  /** No assignment is better than this. */
  readonly bound: Rational;
}

export interface SolveOptions {
  /** Uses only this method. `independent-set` may go on to `search`. Default: any. */
  readonly method?: Exclude<Method, 'search'>;
  /** For the tables of elimination, in megabytes. Default: 256. */
  readonly memoryLimit?: number;
  /** In seconds. Default: none. */
  readonly timeLimit?: number;
  /** Solving is synchronous, so abort it from `onProgress` or before the call. */
  readonly signal?: { readonly aborted: boolean };
  /** Called when a method starts, and about ten times a second while it runs. */
  readonly onProgress?: (progress: SolveProgress) => void;
}

export function checkOptions({ timeLimit = 0, memoryLimit = 0 }: SolveOptions): void {
  if (!(timeLimit >= 0)) {
    throw new ModelError('invalid', 'timeLimit must be a number of seconds, zero or more');
  }
  if (!(memoryLimit >= 0)) {
    throw new ModelError('invalid', 'memoryLimit must be a number of megabytes, zero or more');
  }
}
