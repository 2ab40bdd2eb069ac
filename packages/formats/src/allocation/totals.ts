import type { Names } from '../sheets/names';
import { isNumber } from '../sheets/numbers';
import type { Notify } from '../sheets/sheet';
import { columnsOf, type Table } from '../sheets/table';
import { means } from './titles';

/** Drops a last row of sums, unless its label is a name that is in use. */
export function withoutTotals(table: Table, notify: Notify, used?: Names): Table {
  const { rows, header } = table;
  const { number, cells } = rows[rows.length - 1];
  const [label, ...sums] = cells.filter((cell) => cell !== '');
  if (rows.length < 2 || !means(label, 'total') || used?.has(label) || !sums.every(isNumber))
    return table;
  notify(`ignoring row ${number}, of totals`);
  const kept = rows.slice(0, -1);
  return { ...table, rows: kept, columns: columnsOf(kept, header) };
}
