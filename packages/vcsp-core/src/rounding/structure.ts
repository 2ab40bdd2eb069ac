/**
 * Rounding that keeps submodularity and convexity. Rounding each cost alone could turn an equality
 * a + d = b + c into a violation, so second differences keep their sign here, and zero stays zero.
 *
 * `noise` is the size below which a second difference is floating-point error and counts as zero.
 */
import { mongeKeys } from '../terms/monge';

/** To the nearest whole number; halves away from zero, so that opposite costs stay opposite. */
export function roundCost(cost: number): number {
  return Math.sign(cost) * Math.round(Math.abs(cost)) + 0;
}

export function roundEach(costs: Float64Array): Float64Array {
  const rounded = new Float64Array(costs.length);
  for (let at = 0; at < costs.length; at++) rounded[at] = roundCost(costs[at]);
  return rounded;
}

/** A second difference this small is below the precision, and may be flattened. */
const NEGLIGIBLE = 0.25;
/** The most that flattening may move a cost, when it is not needed to keep the structure. */
const FLATTENING_ERROR = 2;

/** A sequence that is convex or concave stays so. */
export function roundSequence(costs: Float64Array, noise: number): Float64Array {
  return roundBest(costs, noise, (flat) => roundBySlopes(costs, flat));
}

/**
 * A finite table that is submodular in some order of its rows and columns stays so, in all such
 * orders. One with forbidden cells stays submodular, or supermodular, in its own order. A table that
 * could be a joint-winner one without Z-configurations has each of its costs rounded alone.
 */
export function roundTable(table: Float64Array, rowCount: number, noise: number): Float64Array {
  const columnCount = table.length / rowCount;
  const lines = table.includes(Infinity)
    ? linesInUse(table, rowCount, columnCount)
    : linesInMongeOrder(table, rowCount, columnCount);
  const attempt = (flat: number): Float64Array | undefined =>
    roundByBlocks(table, columnCount, lines, flat);
  // Flattening would part costs that must stay equal to those of other tables.
  if (hasJointLeast(table, columnCount, lines)) return attempt(noise) ?? roundEach(table);
  return roundBest(table, noise, attempt);
}

export function largestError(costs: Float64Array, rounded: Float64Array): number {
  let error = 0;
  for (let cell = 0; cell < costs.length; cell++) {
    if (costs[cell] !== Infinity) error = Math.max(error, Math.abs(rounded[cell] - costs[cell]));
  }
  return error;
}

/**
 * Flattening also mends costs that lost an equality when they were written with too few digits.
 * `attempt` treats second differences up to `flat` as zero, and fails if the rest differ in sign.
 */
function roundBest(
  costs: Float64Array,
  noise: number,
  attempt: (flat: number) => Float64Array | undefined,
): Float64Array {
  const flattened = attempt(Math.max(noise, NEGLIGIBLE));
  if (!flattened) return roundEach(costs);
  return largestError(costs, flattened) <= FLATTENING_ERROR
    ? flattened
    : (attempt(noise) ?? flattened);
}

/** Rebuilds the sequence from its rounded slopes, outwards from the cost nearest to zero. */
function roundBySlopes(costs: Float64Array, flat: number): Float64Array | undefined {
  const rounded = roundEach(costs);
  const start = costs.findIndex(Number.isFinite);
  const end = costs.findLastIndex(Number.isFinite) + 1;
  if (end - start < 3 || costs.subarray(start, end).includes(Infinity)) return rounded;

  /** By position: the rounded step from the one before. */
  const slopes = new Float64Array(costs.length);
  let direction = 0;
  let anchor = start;
  for (let at = start + 1; at < end; at++) {
    if (Math.abs(costs[at]) < Math.abs(costs[anchor])) anchor = at;
    slopes[at] = roundCost(costs[at] - costs[at - 1]);
    if (at === start + 1) continue;
    const bend = signOf(costs[at] - 2 * costs[at - 1] + costs[at - 2], flat);
    if (bend * direction < 0) return undefined;
    direction ||= bend;
    slopes[at] = keepSide(slopes[at], slopes[at - 1], bend);
  }
  for (let at = anchor + 1; at < end; at++) rounded[at] = rounded[at - 1] + slopes[at];
  for (let at = anchor; at > start; at--) rounded[at - 1] = rounded[at] - slopes[at];
  return rounded;
}

/** Rounds each cell, then moves it as far as the block that it completes needs. */
function roundByBlocks(
  table: Float64Array,
  columnCount: number,
  { rows, columns }: Lines,
  flat: number,
): Float64Array | undefined {
  const rounded = roundEach(table);
  let direction = 0;
  for (let i = 1; i < rows.length; i++) {
    for (let j = 1; j < columns.length; j++) {
      const a = rows[i - 1] * columnCount + columns[j - 1];
      const b = rows[i - 1] * columnCount + columns[j];
      const c = rows[i] * columnCount + columns[j - 1];
      const d = rows[i] * columnCount + columns[j];
      if (table[a] + table[b] + table[c] + table[d] === Infinity) continue;
      const bend = signOf(table[a] - table[b] - (table[c] - table[d]), flat);
      if (bend * direction < 0) return undefined;
      direction ||= bend;
      rounded[d] = keepSide(rounded[d], rounded[b] - rounded[a] + rounded[c], bend);
    }
  }
  return rounded;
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

interface Lines {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

function linesInMongeOrder(table: Float64Array, rowCount: number, columnCount: number): Lines {
  const rows = countUpTo(rowCount);
  const columns = countUpTo(columnCount);
  // Two rows and two columns are submodular one way round or the other, and either will do.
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

function signOf(value: number, flat: number): number {
  return Math.abs(value) <= flat ? 0 : Math.sign(value);
}

/** The nearest to `value` that is at `level` (side 0), not above it (−1) or not below it (1). */
function keepSide(value: number, level: number, side: number): number {
  if (side === 0) return level;
  return side < 0 ? Math.min(value, level) : Math.max(value, level);
}
