/** The format of the UAI inference competitions, for Markov and Bayesian networks. */
import { ModelBuilder } from '@vcsp/core';
import { excerpt, FormatError } from '../errors';
import { Scanner } from '../input/scanner';
import type { Input } from '../input/source';
import {
  cellsOf,
  locateErrors,
  readScope,
  readSizes,
  type FileInstance,
  type ModelReadOptions,
} from '../model-source';
import { TableBatch } from '../table-batch';
import { FREE, readEvidence } from './evidence';

export interface UaiOptions extends ModelReadOptions {
  /** The contents of an evidence file, and its name for messages. */
  readonly evidence?: { readonly input: Input; readonly file?: string };
}

export const UAI_HEADER = /^(MARKOV|BAYES)$/i;
const LOGARITHMS_OF_ZERO = ['-inf', '-Inf', '-INF', '-infinity', '-Infinity'];

/**
 * The cost of an assignment is −ln of the product of its factors, rounded. Variables and values
 * are called by their numbers.
 *
 * @throws FormatError
 */
export function readUai(input: Input, options: UaiOptions = {}): FileInstance {
  return readNetwork(input, options, readFactor);
}

/**
 * Reads `.LG`, which is `.uai` with the natural logarithm of each factor. The cost is minus their
 * sum: exact where that fits, and otherwise rounded.
 *
 * @throws FormatError
 */
export function readLg(input: Input, options: UaiOptions = {}): FileInstance {
  for (let { precision } = options; ; precision = (precision ?? 12) - 3) {
    try {
      return readNetwork(input, { ...options, precision }, readLogarithm);
    } catch (error) {
      const mayRound = options.precision === undefined && precision !== 0;
      if (!(mayRound && error instanceof FormatError && error.code === 'range')) throw error;
    }
  }
}

function readNetwork(
  input: Input,
  { file, precision, evidence }: UaiOptions,
  readCost: (scanner: Scanner) => number,
): FileInstance {
  const scanner = new Scanner(input, file);
  return locateErrors(scanner, (markTerm) => {
    const header = scanner.word('MARKOV or BAYES');
    if (!UAI_HEADER.test(header))
      throw scanner.error(`expected MARKOV or BAYES, found ${excerpt(header)}`);
    const variableCount = scanner.count('the number of variables');
    const sizes = readSizes(scanner, variableCount, () =>
      scanner.integer('a domain size', 1, 2 ** 31 - 1),
    );
    const model = new ModelBuilder({ precision });
    model.numberedVariables(sizes);
    const observed = readEvidence(evidence?.input ?? '', evidence?.file, sizes);

    const scopes: number[][] = [];
    for (let left = scanner.count('the number of factors'); left > 0; left--) {
      scopes.push(readScope(scanner, scanner.count('the size of a scope'), variableCount));
    }
    const batch = new TableBatch(model, sizes);
    scopes.forEach((scope, index) => {
      const cells = cellsOf(scope, sizes);
      if (scanner.atEnd()) throw scanner.endsBefore(`table ${index + 1} of ${scopes.length}`);
      const declared = scanner.count('the size of a table');
      if (declared !== cells)
        throw scanner.error(
          `table ${index + 1} has ${declared} entries, but its scope has ${cells}`,
        );
      markTerm(scanner.start);
      const free = scope.filter((variable) => observed[variable] === FREE);
      batch.start(free);
      for (let cell = 0; cell < cells; cell++) {
        const cost = readCost(scanner);
        if (free.length === scope.length || agrees(cell, scope, sizes, observed))
          batch.costs.push(cost);
      }
    });
    batch.flush();
    scanner.expectEnd(`the ${scopes.length} tables that the file declares`);

    observed.forEach((value, variable) => {
      if (value !== FREE)
        model.table([variable], { default: Infinity, tuples: [value], costs: [0] });
    });
    return model.build();
  });
}

/** Whether a cell of a table agrees with the evidence. */
function agrees(
  cell: number,
  scope: readonly number[],
  sizes: Int32Array,
  observed: Int32Array,
): boolean {
  for (let place = scope.length - 1; place >= 0; place--) {
    const variable = scope[place];
    if (observed[variable] !== FREE && observed[variable] !== cell % sizes[variable]) return false;
    cell = Math.floor(cell / sizes[variable]);
  }
  return true;
}

function readLogarithm(scanner: Scanner): number {
  if (scanner.oneOf(LOGARITHMS_OF_ZERO, 'a table entry') >= 0) return Infinity;
  scanner.position = scanner.start;
  return -Math.min(scanner.number('a table entry'), Number.MAX_VALUE);
}

function readFactor(scanner: Scanner): number {
  const factor = scanner.number('a table entry');
  if (factor > 1e-300 && factor < 1e300) return -Math.log(factor);
  if (factor === 0 && scanner.length === 1) return Infinity;
  // Doubles lose factors such as 1e-400, but not their logarithms.
  const [mantissa, exponent = '0'] = scanner.text().split(/e/i);
  if (Number(mantissa) < 0)
    throw scanner.error(`the table entry ${excerpt(scanner.text())} is negative`);
  return -Math.log(Math.abs(Number(mantissa))) - Number(exponent) * Math.LN10;
}
