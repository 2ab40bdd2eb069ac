/** Rounding that keeps a binary table submodular. */
import { mongeKeys } from '../terms/monge';
import { keepSide, NEGLIGIBLE, roundBest, roundEach, signOf } from './whole-costs';

/** Rows and columns of a table, in the order in which they count as neighbours. */
interface Lines {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** Two rows and two columns are submodular one way round or the other, and either will do. */
const ONE_BLOCK: Lines = { rows: [0, 1], columns: [0, 1] };
/** Below this noise, costs are far enough from 2^53 for their differences to be safe. */
const LOW_NOISE = 1;

/**
 * A finite table that is submodular in some order of its rows and columns stays so, in all such
 * orders. One with forbidden cells stays submodular, or supermodular, in its own order. A table that
 * could be a joint-winner one without Z-configurations has each of its costs rounded alone.
 */
export function roundTable(
  table: Float64Array,
  rounded: Float64Array,
  rowCount: number,
  noise: number,
): void {
  const columnCount = table.length / rowCount;
  const lines = findLines(table, rowCount, columnCount, noise);
  if (!lines) {
    roundEach(table, rounded);
    return;
  }
  const attempt = (flat: number): boolean =>
    roundByBlocks(table, rounded, columnCount, lines, flat);
  // Flattening would part costs that must stay equal to those of other tables.
  if (!hasJointLeast(table, columnCount, lines)) roundBest(table, rounded, noise, attempt);
  else if (!attempt(noise)) roundEach(table, rounded);
}

/** Nothing if the table plainly has no structure to keep. */
function findLines(
  table: Float64Array,
  rowCount: number,
  columnCount: number,
  noise: number,
): Lines | undefined {
  if (rowCount === 2 && columnCount === 2) return ONE_BLOCK;
  for (let cell = 0; cell < table.length; cell++)
    if (table[cell] === Infinity) return linesInUse(table, rowCount, columnCount);
  // Each block may be off by the noise, or by what is negligible, and a wider one by the sum of those.
  const slack = (noise + NEGLIGIBLE) * table.length;
  if (noise < LOW_NOISE && fitsNoOrder(table, columnCount, slack)) return undefined;
  return linesInMongeOrder(table, rowCount, columnCount);
}

/**
 * A quick test that most tables without structure meet. In a submodular order, the difference of any
 * two rows is monotone along the columns, so all agree on which of three columns is in the middle.
 */
function fitsNoOrder(table: Float64Array, columnCount: number, slack: number): boolean {
  if (columnCount < 3) return false;
  let middle = -1;
  for (let at = columnCount; at < table.length; at += columnCount) {
    const a = table[at] - table[at - columnCount];
    const b = table[at + 1] - table[at + 1 - columnCount];
    const c = table[at + 2] - table[at + 2 - columnCount];
    if (Math.min(Math.abs(a - b), Math.abs(b - c), Math.abs(a - c)) <= slack) continue;
    const own = b < a === a < c ? 0 : a < b === b < c ? 1 : 2;
    if (middle >= 0 && own !== middle) return true;
    middle = own;
  }
  return false;
}

/** Rounds each cell, then moves it as far as the block that it completes needs. */
function roundByBlocks(
  table: Float64Array,
  rounded: Float64Array,
  columnCount: number,
  { rows, columns }: Lines,
  flat: number,
): boolean {
  roundEach(table, rounded);
  let direction = 0;
  for (let i = 1; i < rows.length; i++) {
    for (let j = 1; j < columns.length; j++) {
      const a = rows[i - 1] * columnCount + columns[j - 1];
      const b = rows[i - 1] * columnCount + columns[j];
      const c = rows[i] * columnCount + columns[j - 1];
      const d = rows[i] * columnCount + columns[j];
      if (table[a] + table[b] + table[c] + table[d] === Infinity) continue;
      const bend = signOf(table[a] - table[b] - (table[c] - table[d]), flat);
      if (bend * direction < 0) return false;
      direction ||= bend;
      rounded[d] = keepSide(rounded[d], rounded[b] - rounded[a] + rounded[c], bend);
    }
  }
  return true;
}

/** Whether each block of neighbouring rows and columns has its least cost twice. */
function hasJointLeast(
  table: Float64Array,
  columnCount: number,
  { rows, columns }: Lines,
): boolean {
  for (let i = 1; i < rows.length; i++) {
    for (let j = 1; j < columns.length; j++) {
      const a = table[rows[i - 1] * columnCount + columns[j - 1]];
      const b = table[rows[i - 1] * columnCount + columns[j]];
      const c = table[rows[i] * columnCount + columns[j - 1]];
      const d = table[rows[i] * columnCount + columns[j]];
      const least = Math.min(a, b, c, d);
      if (Number(a === least) + Number(b === least) + Number(c === least) + Number(d === least) < 2)
        return false;
    }
  }
  return true;
}

function linesInMongeOrder(table: Float64Array, rowCount: number, columnCount: number): Lines {
  const rows = countUpTo(rowCount);
  const columns = countUpTo(columnCount);
  const keys = table.length > 4 ? mongeKeys(table, rowCount) : undefined;
  if (keys) {
    rows.sort((a, b) => keys.rows[a] - keys.rows[b]);
    columns.sort((a, b) => keys.columns[a] - keys.columns[b]);
  }
  return { rows, columns };
}

function countUpTo(count: number): number[] {
  const numbers: number[] = [];
  while (numbers.length < count) numbers.push(numbers.length);
  return numbers;
}

function linesInUse(table: Float64Array, rowCount: number, columnCount: number): Lines {
  const rows = new Uint8Array(rowCount);
  const columns = new Uint8Array(columnCount);
  table.forEach((cost, cell) => {
    if (cost !== Infinity) rows[Math.floor(cell / columnCount)] = columns[cell % columnCount] = 1;
  });
  return {
    rows: [...rows.keys()].filter((row) => rows[row] === 1),
    columns: [...columns.keys()].filter((column) => columns[column] === 1),
  };
}
