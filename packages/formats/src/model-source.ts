import {
  GrowableArray,
  ModelError,
  type Domain,
  type Instance,
  type ModelBuilder,
} from '@vcsp/core';
import type { Scanner } from './input/scanner';
import type { ReadOptions } from './input/source';

export interface ModelReadOptions extends ReadOptions {
  /** Rounds costs to this many decimals, as `ModelOptions.precision` does. */
  readonly precision?: number;
}

/** A model that remembers where in its file each term stands. */
export interface FileInstance extends Instance {
  /** From 1; undefined for a term that came from elsewhere, such as evidence. */
  lineOf(term: number): number | undefined;
  /** What the user should know about how the file was read, each as `file:line: remark`. */
  readonly notices?: readonly string[];
}

/** Called before each term is added, with the offset of its text. */
export type MarkTerm = (offset: number) => void;

/** Runs a reader, and turns the builder's errors into errors at the line of the term at fault. */
export function locateErrors(
  scanner: Scanner,
  read: (markTerm: MarkTerm) => Instance,
): FileInstance {
  const offsets = new GrowableArray(Int32Array);
  try {
    return {
      ...read((offset) => offsets.push(offset)),
      lineOf: (term) => (term < offsets.length ? scanner.lineAt(offsets.items[term]) : undefined),
    };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    throw scanner.error(error.reason, error.code, offsets.view().at(error.term ?? offsets.length));
  }
}

/** The sizes of `count` domains, each read by `readSize`. */
export function readSizes(scanner: Scanner, count: number, readSize: () => number): Int32Array {
  const sizes = new Int32Array(Math.min(count, scanner.room));
  for (let variable = 0; variable < count; variable++) sizes[variable] = readSize();
  return sizes;
}

/** Variables that no term uses take no room in a file, so its length bounds them only loosely. */
export function mostVariables({ bytes }: Scanner): number {
  return Math.min(2 ** 24, 2 ** 20 + bytes.length);
}

/** Declares variables that are called 1, 2 and so on. */
export function declareFromOne(model: ModelBuilder, count: number, domain: Domain): void {
  for (let number = 1; number <= count; number++) model.variable(String(number), domain);
}

/** A scope of `arity` variables, by their numbers. */
export function readScope(scanner: Scanner, arity: number, variableCount: number): number[] {
  const scope: number[] = [];
  while (scope.length < arity) scope.push(scanner.integer('a variable', 0, variableCount - 1));
  return scope;
}

/** How many tuples of values a scope has. */
export function cellsOf(scope: readonly number[], sizes: ArrayLike<number>): number {
  let cells = 1;
  for (let place = 0; place < scope.length; place++) cells *= sizes[scope[place]];
  return cells;
}
