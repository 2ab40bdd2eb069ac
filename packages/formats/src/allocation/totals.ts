import type { Names } from '../sheets/names';
import { isNumber } from '../sheets/numbers';
import { cellAt, type Notify, type Row } from '../sheets/sheet';
import { columnsOf, saysNothing, type Table } from '../sheets/table';
import { means } from './titles';

/** Drops a last row of sums. If its label is a name that is in use, the sums must be right. */
export function withoutTotals(table: Table, notify: Notify, used?: Names): Table {
  const { rows, header } = table;
  const last = rows[rows.length - 1];
  const [label = '', ...sums] = last.cells.filter((cell) => !saysNothing(cell));
  if (rows.length < 2 || !means(label, 'total') || !sums.every(isNumber)) return table;
  const kept = rows.slice(0, -1);
  // The other sheet may use the label for sums of its own.
  if (used?.has(label) && !(sums.length > 0 && addsUp(kept, last))) return table;
  notify(`ignoring row ${last.number}, of totals`);
  return { ...table, rows: kept, columns: columnsOf(kept, header) };
}

/** Whether each number in `total` is the sum of several above it. */
function addsUp(rows: readonly Row[], total: Row): boolean {
  const sumOf = (column: number): number =>
    rows.reduce((sum, row) => sum + Number(cellAt(row, column)), 0);
  return (
    rows.length > 1 &&
    total.cells.every((cell, column) => !isNumber(cell) || Number(cell) === sumOf(column))
  );
}
