import type { Domain, Value } from './domain';

/** A variable of one model, as its builder returned it. */
export interface Variable<T extends Value = Value> {
  /** Variables are numbered from 0 in the order they are declared. */
  readonly index: number;
  readonly name: string;
  readonly domain: Domain<T>;
}

/** Variables declared together. They have the indices `first..first + count − 1`. */
export interface VariableArray<T extends Value = Value> {
  readonly first: number;
  readonly count: number;
  /** @throws ModelError unless the offset is from 0 to `count` − 1. */
  at(offset: number): Variable<T>;
}

/** A variable, or its index. */
export type VariableRef<T extends Value = Value> = Variable<T> | number;
