import { distance } from 'fastest-levenshtein';

/** Of the characters that are compared in looking for the nearest name. */
const COMPARED = 64;
const AMBIGUOUS = -2;
const WORDS = /^[\w-]+( [\w-]+)*$/;

/** What the spellings of one name share, whatever their case, width, spacing and kind of dash or quote. */
export function fold(text: string): string {
  if (text.length <= COMPARED && WORDS.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―−]/g, '-')
    .replace(/^(\d+)[.,]0$/, '$1');
}

/** Numbers names from 0. Another spelling finds a name too, unless it would fit two. */
export class Names {
  readonly list: string[] = [];
  private readonly exact = new Map<string, number>();
  private readonly folded = new Map<string, number>();

  add(name: string): number {
    const index = this.list.push(name) - 1;
    const key = fold(name);
    this.exact.set(name, index);
    this.folded.set(key, this.folded.has(key) ? AMBIGUOUS : index);
    return index;
  }

  /** Negative if there is none. */
  indexOf(text: string): number {
    return this.exact.get(text) ?? this.folded.get(fold(text)) ?? -1;
  }

  has(text: string): boolean {
    return this.indexOf(text) >= 0;
  }

  nearest(text: string): { name: string; edits: number } | undefined {
    const wanted = fold(text).slice(0, COMPARED);
    let best: { name: string; edits: number } | undefined;
    for (const name of this.list) {
      const edits = distance(wanted, name.slice(0, COMPARED).toLowerCase());
      if (!best || edits < best.edits) best = { name, edits };
    }
    return best;
  }
}
