import { checkedSum, ModelError } from '@vcsp/core';
import { Decomposer } from './decomposer';
import { Grid } from './grid';

/** Costs `weight` when the first variable of `on` is at least `a` and the second at most `b`. */
export interface IntervalFunction {
  readonly on: 'xy' | 'yx' | 'xx' | 'yy';
  readonly a: number;
  readonly b: number;
  /** Positive, perhaps `Infinity`. */
  readonly weight: number;
}

export type IntervalDecomposition =
  | {
      readonly status: 'submodular';
      /** The least cost if that is negative, otherwise 0. */
      readonly constant: number;
      readonly intervals: readonly IntervalFunction[];
    }
  | {
      readonly status: 'violated';
      /** The four cells where these rows and columns meet break submodularity. */
      readonly rows: readonly [low: number, high: number];
      readonly columns: readonly [low: number, high: number];
    };

/**
 * Writes `table[x][y]` as a constant plus generalised interval functions, in O(rows × columns).
 * Costs are whole numbers or `Infinity`; rows and columns count from 0.
 */
export function decomposeSubmodular(table: readonly ArrayLike<number>[]): IntervalDecomposition {
  const costs = flatten(table);
  const rowCount = table.length;
  const columnCount = table[0].length;
  const constant = costs.reduce((least, cost) => Math.min(least, cost), 0);
  // With a zero in every row and column, the decomposer adds no unary cost, so none is negative.
  const rowCosts = table.map((_, row) => takeLeast(costs, row * columnCount, 1, columnCount));
  const columnCosts = Array.from(table[0], (_, column) =>
    takeLeast(costs, column, columnCount, rowCount),
  );

  const grid = new Grid();
  const listed = Int32Array.from({ length: Math.max(rowCount, columnCount) }, (_, rank) => rank);
  grid.costs = costs;
  grid.rows.reset(listed, 0, rowCount, 0, columnCount);
  grid.columns.reset(listed, 0, columnCount, 0, 1);
  const decomposer = new Decomposer(grid, rowCount + columnCount);
  const outcome = decomposer.decompose(false);
  if (outcome === 'oversized')
    throw new ModelError('size', `a table of ${costs.length} cells is too large`);
  if (typeof outcome !== 'number') return { status: 'violated', ...outcome };

  const intervals: IntervalFunction[] = [];
  const add = (on: IntervalFunction['on'], a: number, b: number, weight: number): void => {
    if (weight > 0) intervals.push({ on, a, b, weight });
  };
  rowCosts.forEach((cost, row) => add('xx', row, row, checkedSum(cost - constant)));
  columnCosts.forEach((cost, column) => add('yy', column, column, cost));
  const { row, column, lower, upper } = decomposer.list.view();
  for (let step = 0; step < row.length; step++) {
    add('xy', row[step], column[step] - 1, lower[step]);
    add('yx', column[step], row[step] - 1, upper[step]);
  }
  return { status: 'submodular', constant, intervals };
}

function flatten(table: readonly ArrayLike<number>[]): Float64Array {
  const width = table.length > 0 ? table[0].length : 0;
  if (width === 0) throw new ModelError('invalid', 'the table is empty');
  const costs = new Float64Array(table.length * width);
  table.forEach((line, row) => {
    if (line.length !== width) {
      throw new ModelError(
        'invalid',
        `row ${row} has ${line.length} costs, and row 0 has ${width}`,
      );
    }
    const column = Array.from(line).findIndex(
      (cost) => cost !== Infinity && !Number.isSafeInteger(cost),
    );
    if (column >= 0) {
      throw new ModelError(
        'invalid',
        `table[${row}][${column}] is ${line[column]}, not a whole number below 2^53 or Infinity`,
      );
    }
    costs.set(line, row * width);
  });
  return costs;
}

/** Subtracts from a row or column its least cost, and returns that. */
function takeLeast(costs: Float64Array, start: number, stride: number, count: number): number {
  const end = start + count * stride;
  let least = Infinity;
  for (let cell = start; cell < end; cell += stride) least = Math.min(least, costs[cell]);
  if (least === Infinity) return least;
  for (let cell = start; cell < end; cell += stride) costs[cell] = checkedSum(costs[cell] - least);
  return least;
}
