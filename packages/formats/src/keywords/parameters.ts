import type { Rational } from '@vcsp/core';

/** What a unit of violation costs, as a cost to minimise. `Infinity` forbids. */
export type Penalty = number | Rational;

/**
 * The parameters of a cost function that is given by a keyword, in one format's syntax. They come
 * in the same order in all formats. A `tag` is what `.cfn` may write before one.
 */
export interface Parameters {
  word(tag: string, what: string): string;
  integer(tag: string, what: string, low: number, high: number): number;
  penalty(tag: string, what: string): Penalty;
  /** Calls `readItem` for each item of a list. */
  list(tag: string, readItem: () => void): void;
  /** Calls `readFields` for an item that has several. */
  record(readFields: () => void): void;
  /** Whether an optional parameter follows. */
  hasMore(): boolean;
  /** An error at the line of the latest word. */
  error(reason: string, code?: 'invalid' | 'unsupported'): Error;
}
