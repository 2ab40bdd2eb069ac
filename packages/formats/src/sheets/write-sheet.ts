/** A string is always text, and never a formula. Null is a blank cell. */
export type SheetCell = string | number | null;
export type SheetRows = readonly (readonly SheetCell[])[];

/** A spreadsheet would evaluate text that starts so, also after a separator other than ours. */
const FORMULA = /(^|[;\t\r\n])(?= *[=+\-@＝＋－＠])/g;
const SPECIAL = /[",;\t\r\n]/;
const PLAIN = /^\w[\w .-]*$/;

/**
 * The rows as text, each ending with a line feed. Numbers have a decimal point, whatever the separator.
 * Text that a spreadsheet would take for a formula gets an apostrophe before it.
 */
export function writeCsv(
  rows: Iterable<readonly SheetCell[]>,
  separator: ',' | ';' | '\t' = ',',
): string {
  const lines: string[] = [];
  for (const row of rows) lines.push(row.map(writeCell).join(separator));
  lines.push('');
  return lines.join('\n');
}

function writeCell(cell: SheetCell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  if (PLAIN.test(cell)) return cell;
  const text = cell.replace(FORMULA, "$1'");
  return SPECIAL.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * A workbook with a tab for each entry. The first row of each is its header.
 *
 * @throws FormatError for a name that a tab cannot have, or more rows, columns or characters than it holds.
 */
export async function writeXlsx(tabs: Readonly<Record<string, SheetRows>>): Promise<Uint8Array> {
  const { packWorkbook } = await import('./write-xlsx');
  return packWorkbook(Object.entries(tabs));
}
