/** Whether a row of the items' sheet is its header. */
import { fold, type Names } from '../sheets/names';
import { isNumber } from '../sheets/numbers';
import { cellAt } from '../sheets/sheet';
import { mostly, saysNothing, type Column, type HeaderTest, type Table } from '../sheets/table';
import { means } from './titles';

/** With fewer rows, it is no surprise if nobody shares the first item's choices. */
const MANY_ROWS = 8;

/** `known` has the options, if they are listed. */
export function headsItems(known: Names | undefined): HeaderTest {
  return (row, below) => {
    const counts = new Map<string, number>();
    for (const key of below.flatMap(({ sample }) => sample.map(fold)))
      counts.set(key, (counts.get(key) ?? 0) + 1);
    const isData = (cell: string): boolean => counts.has(fold(cell)) || known?.has(cell) === true;
    if (row.cells.some((cell) => !isData(cell) && means(cell, 'who', 'familyName', 'onlyChoice')))
      return true;
    if (below.length === 0) return false;

    const [first, ...rest] = below;
    const corner = cellAt(row, first.index);
    const over = (columns: readonly Column[]): string[] =>
      columns.map(({ index }) => cellAt(row, index)).filter((cell) => !saysNothing(cell));
    const titles = over(rest);
    if (titles.length === 0) return rest.length === 0 && corner === '';
    if (!isData(corner) && (corner === '#' || means(corner, 'what'))) return true;
    if (mostly(rest, ({ isNumeric }) => isNumeric)) {
      if (over(rest.filter(({ isNumeric }) => isNumeric)).every((cell) => !isNumber(cell)))
        return (
          !known || !holdOptions(rest, known) || !titles.some(isData) || !titles.every(isNumber)
        );
      if (new Set(titles).size < rest.length) return false;
      if (corner === '') return !first.isNumeric || isRunning(first.sample);
      if (first.isNumeric) return !isNumber(corner);
      return !!known && titles.every((cell) => known.has(cell)) && !holdOptions(rest, known);
    }

    const overText = over(rest.filter(({ isNumeric }) => !isNumeric));
    if (overText.length === 0 || overText.some(isData)) return false;
    if (corner === '' || (first.isNumeric && !isNumber(corner)) || overText.every(isNumber))
      return true;
    if (known) return holdOptions(rest, known) && !overText.some((cell) => isSlip(cell, known));
    const isShared = (cell: string): boolean => (counts.get(fold(cell)) ?? 0) > 1;
    const sharing = rest.filter(
      ({ sample }) => sample.length >= MANY_ROWS && sample.every(isShared),
    );
    return over(sharing).length > 1 || titles.some((cell) => means(cell, 'choice'));
  };
}

/** Any other header over ranked choices could be an item whose choices are all unknown. */
export function isPlainlyTitled({ columns }: Table): boolean {
  return columns.some(({ title }) => means(title, 'who', 'what', 'familyName', 'choice'));
}

export function holdsOptions({ sample }: Column, known: Names): boolean {
  return mostly(sample, (cell) => known.has(cell));
}

function holdOptions(columns: readonly Column[], known: Names): boolean {
  return mostly(columns, (column) => holdsOptions(column, known));
}

/** Whether it looks like a mistyped option. */
export function isSlip(cell: string, known: Names): boolean {
  return 4 * (known.nearest(cell)?.edits ?? Infinity) <= cell.length;
}

/** 7, 8, 9, … */
export function isRunning(cells: readonly string[]): boolean {
  return cells.length > 1 && cells.every((cell, at) => Number(cell) === Number(cells[0]) + at);
}
