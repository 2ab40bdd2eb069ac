/** Which columns of a sheet of ranked choices hold options. */
import { fold, type Names } from '../sheets/names';
import { mostly, type Column } from '../sheets/table';
import { holdsOptions, isSlip } from './header';
import { findSeries, inTitleOrder } from './series';
import { means, placeInSeries } from './titles';

/** A column with fewer cells may share none with the others by chance. */
const MANY_CELLS = 8;
/** Of the columns that are searched for mistyped options, and of the cells that those may have. */
const SLIPS = { columns: 8, cells: 3 };

/** From the first choice to the last. */
export function findChoiceColumns(
  columns: readonly Column[],
  known: Names | undefined,
): readonly Column[] {
  const found = new Set(known ? byOptions(columns, known) : []);
  // Even if none of the listed options occurs, there is then a cell to report.
  const chosen = found.size > 0 ? found : new Set(byLooks(columns));
  addStragglers(columns, chosen, known);
  return inTitleOrder(columns.filter((column) => chosen.has(column)));
}

/** Those that the titles of the others leave out: "favourite" before "choice 2", or one without a title. */
function addStragglers(
  columns: readonly Column[],
  chosen: Set<Column>,
  known: Names | undefined,
): void {
  const named = new Set([...chosen].flatMap(({ sample }) => (known ? [] : sample)));
  const numbers = new Set([...chosen].map(({ title }) => placeInSeries(title)?.number));
  const isOption = (cell: string): boolean => known?.has(cell) ?? named.has(cell);
  const isTitled = [...chosen].some(({ title }) => title !== '');
  columns.forEach((column, at) => {
    const { title, sample } = column;
    if (!isTitled || sample.length === 0 || isAside(column)) return;
    const [previous, next] = [columns[at - 1], columns[at + 1]];
    const follows = title === '' && chosen.has(previous) && previous.index === column.index - 1;
    const leads = chosen.has(next) && placeInSeries(next.title)?.number === 2 && !numbers.has(1);
    const isWorded =
      means(title, 'choice') && 4 * sample.filter(isOption).length > 3 * sample.length;
    if ((follows && (!known || holdsOptions(column, known))) || leads || isWorded)
      chosen.add(column);
  });
}

function isAside({ title }: Column): boolean {
  return means(title, 'when', 'figure', 'remark', 'who', 'givenName', 'familyName');
}

function byOptions(columns: readonly Column[], known: Names): Column[] {
  const mentions = (column: Column): boolean =>
    column.isNumeric ? holdsOptions(column, known) : column.sample.some((cell) => known.has(cell));
  const holding = columns.filter((column) => !isAside(column) && mentions(column));
  const series = findSeries(columns).filter((own) => own.some(mentions));
  const titled =
    series.length > 0
      ? (series.find(([{ title }]) => means(title, 'choice')) ?? series.flat())
      : holding.filter(({ title }) => means(title, 'choice'));
  if (titled.length > 0)
    return [...titled, ...columns.filter(({ title }) => means(title, 'onlyChoice', 'reserve'))];
  const mistyped = columns
    .filter((column) => column.sample.length <= SLIPS.cells && !isAside(column))
    .slice(-SLIPS.columns)
    .filter(({ sample }) => mostly(sample, (cell) => isSlip(cell, known)));
  return [...holding, ...mistyped];
}

function byLooks(columns: readonly Column[]): Column[] {
  const titled = columns.filter(({ title }) => means(title, 'onlyChoice'));
  if (titled.length > 0)
    return [...titled, ...columns.filter(({ title }) => means(title, 'reserve'))];
  const filled = columns.filter((column) => column.sample.length > 0 && !isAside(column));
  const texts = filled.filter(({ isNumeric }) => !isNumeric);
  const likely = new Set(texts.length > 0 ? texts : filled);
  const series = findSeries(columns).filter((own) => own.some((column) => likely.has(column)));
  const named = series.find(([{ title }]) => means(title, 'choice')) ?? series.at(0);
  if (named) return [...named, ...columns.filter(({ title }) => means(title, 'reserve'))];
  const worded = [...likely].filter(({ title }) => means(title, 'choice'));
  return worded.length > 0 ? worded : sharingCells([...likely]);
}

/** Without the long columns that have nothing in common with another, unless all are like that. */
function sharingCells(columns: Column[]): Column[] {
  const holders = new Map<string, number>();
  for (const { sample } of columns) {
    for (const key of new Set(sample.map(fold))) holders.set(key, (holders.get(key) ?? 0) + 1);
  }
  const shares = ({ sample }: Column): boolean =>
    sample.some((cell) => (holders.get(fold(cell)) ?? 0) > 1);
  if (!columns.some(shares)) return columns;
  return columns.filter((column) => column.sample.length < MANY_CELLS || shares(column));
}
