/** Control characters, and those that reorder text, with which a name could rewrite the screen. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** Of names or lines. */
export const SCREENFUL = 20;

/** The text with unsafe characters as `\uXXXX`, which also keeps JSON valid and its meaning. */
export function plain(text: string): string {
  return text.replace(
    UNSAFE,
    (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(plain).join('\n')}\n`);
}

export function printJson(value: object): void {
  printLines([JSON.stringify(value)]);
}

export function warn(message: string): void {
  process.stderr.write(`vcsp: ${plain(message)}\n`);
}

/** Rows of cells as lines, in columns. */
export function inTable(rows: readonly (readonly string[])[]): string[] {
  const safe = rows.map((row) => row.map(plain));
  const widths = safe[0].map((_, column) =>
    safe.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return safe.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first entries of a list, and how many more there are. */
export function abridged(entries: readonly (string | number)[]): string {
  const more = entries.length - SCREENFUL;
  return entries.slice(0, SCREENFUL).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
