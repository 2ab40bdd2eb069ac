/** Quadratic functions of two-valued variables, as half of a symmetric matrix. */
import { Domain, ModelBuilder } from '@vcsp/core';
import { Scanner } from '../input/scanner';
import type { Input } from '../input/source';
import {
  declareFromOne,
  locateErrors,
  mostVariables,
  type FileInstance,
  type ModelReadOptions,
} from '../model-source';
import { TableBatch } from '../table-batch';

const MAX_COUNT = 2 ** 31 - 1;

/**
 * An entry `i j w` adds 2·w·xi·xj, or w·xi on the diagonal. Variables are called by their numbers
 * from 1. Their values are 0 and 1, or 1 and −1 if their count is negative. A negative count of
 * entries asks for the maximum.
 *
 * @throws FormatError
 */
export function readQpbo(input: Input, { file, precision }: ModelReadOptions = {}): FileInstance {
  const scanner = new Scanner(input, file);
  return locateErrors(scanner, (markTerm) => {
    const most = mostVariables(scanner);
    const variables = scanner.integer('the number of variables', -most, most);
    const entries = scanner.integer('the number of entries', -MAX_COUNT, MAX_COUNT);
    const [variableCount, entryCount] = [Math.abs(variables), Math.abs(entries)];
    const model = new ModelBuilder({ precision, sense: entries < 0 ? 'maximise' : 'minimise' });
    const values = variables < 0 ? [1, -1] : [0, 1];
    const products = values.flatMap((x) => values.map((y) => 2 * x * y));
    declareFromOne(model, variableCount, Domain.of(values));

    const batch = new TableBatch(model, new Int32Array(variableCount).fill(2));
    for (let entry = 1; entry <= entryCount; entry++) {
      if (scanner.atEnd()) throw scanner.endsBefore(`entry ${entry} of ${entryCount}`);
      const x = scanner.integer('a variable', 1, variableCount) - 1;
      markTerm(scanner.start);
      const y = scanner.integer('a variable', 1, variableCount) - 1;
      const coefficient = scanner.number('a coefficient');
      if (Math.abs(coefficient) > 1e300)
        throw scanner.error('the coefficient is too large', 'range');
      batch.start(x === y ? [x] : [x, y]);
      for (const factor of x === y ? values : products) batch.costs.push(factor * coefficient);
    }
    batch.flush();
    scanner.expectEnd(`the ${entryCount} entries that the header declares`);
    return model.build();
  });
}
