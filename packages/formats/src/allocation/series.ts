import type { Column } from '../sheets/table';
import { placeInSeries } from './titles';

/** The sets of two or more columns whose titles differ only by a number. */
export function findSeries(columns: readonly Column[]): Column[][] {
  const bySeries = new Map<string, Column[]>();
  for (const column of columns) {
    const series = placeInSeries(column.title)?.series;
    if (series === undefined) continue;
    const members = bySeries.get(series) ?? [];
    bySeries.set(series, members);
    members.push(column);
  }
  return [...bySeries.values()].filter(({ length }) => length > 1);
}

/** By the numbers in their titles, if each has its own. */
export function inTitleOrder(columns: readonly Column[]): readonly Column[] {
  const numbers = new Map(columns.map((column) => [column, placeInSeries(column.title)?.number]));
  const distinct = new Set(numbers.values());
  if (distinct.has(undefined) || distinct.size < columns.length) return columns;
  return columns.toSorted((a, b) => (numbers.get(a) ?? 0) - (numbers.get(b) ?? 0));
}
