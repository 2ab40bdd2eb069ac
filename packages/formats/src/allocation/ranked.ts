/** Cells that name options, from the first choice to the last. */
import { GrowableArray, type AllocationChoices } from '@vcsp/core';
import { FormatError } from '../errors';
import { Names } from '../sheets/names';
import type { Notify } from '../sheets/sheet';
import { noteIgnored, saysNothing, type Column, type Table } from '../sheets/table';
import { findChoiceColumns } from './choice-columns';
import { MOST_UNKNOWN, unknownNames, type Mention } from './unknown-names';

/** A blank or repeated choice keeps its position, so the later ones do not move up. */
export function readRanked(
  { sheet, rows }: Table,
  columns: readonly Column[],
  known: Names | undefined,
  power: number,
  notify: Notify,
): { choices: AllocationChoices; names: Names } {
  const kept = findChoiceColumns(columns, known);
  if (kept.length === 0)
    throw new FormatError('invalid', 'no column holds costs or choices', sheet.file);
  /** By column, and 0 for one that holds no choices. */
  const rankOf = new Int32Array(columns[columns.length - 1].index + 1);
  kept.forEach(({ index }, at) => (rankOf[index] = at + 1));
  const others = columns.filter(({ index }) => rankOf[index] === 0);
  noteIgnored(others, 'no choices there', notify);

  const names = known ?? new Names();
  const start = new Int32Array(rows.length + 1);
  const [options, ranks] = [new GrowableArray(Int32Array), new GrowableArray(Int32Array)];
  /** By option: its latest choice. */
  const latest = names.list.map(() => -1);
  const unknown = new Map<string, Mention>();
  for (let item = 0; item < rows.length && unknown.size < MOST_UNKNOWN; item++) {
    const { cells } = rows[item];
    for (let column = 0; column < Math.min(cells.length, rankOf.length); column++) {
      const name = cells[column];
      if (rankOf[column] === 0 || name === '') continue;
      let option = names.indexOf(name);
      if (option < 0) {
        if (saysNothing(name) || unknown.has(name) || unknown.size === MOST_UNKNOWN) continue;
        if (known) {
          unknown.set(name, { row: rows[item], column, name });
          continue;
        }
        latest[(option = names.add(name))] = -1;
      }
      if (latest[option] >= start[item]) {
        ranks.items[latest[option]] = Math.min(ranks.items[latest[option]], rankOf[column]);
      } else {
        latest[option] = options.length;
        options.push(option);
        ranks.push(rankOf[column]);
      }
    }
    start[item + 1] = options.length;
  }
  if (unknown.size > 0) throw unknownNames(sheet, [...unknown.values()], names, 'option');
  const costOf = Array.from({ length: kept.length + 1 }, (_, rank) =>
    Number(BigInt(rank) ** BigInt(power)),
  );
  const costs = new Float64Array(ranks.view()).map((rank) => costOf[rank]);
  return { choices: { start, options: options.view(), costs, ranks: ranks.view() }, names };
}
