import { LOWER_CASE } from './marks';

/** A few keywords, to be found in any letter case without making a string. */
export class Words {
  private readonly words: readonly Uint8Array[];
  /** By word: its length and its first letter. */
  private readonly outlines: Int32Array;

  /** They are ASCII, in lower case. */
  constructor(words: readonly string[]) {
    this.words = words.map((word) => new TextEncoder().encode(word));
    this.outlines = Int32Array.from(this.words, (word) => 256 * word.length + word[0]);
  }

  /** The index of the word that the bytes spell, or −1. */
  find(bytes: Uint8Array, from: number, to: number): number {
    const { outlines } = this;
    const length = to - from;
    const outline = 256 * length + (bytes[from] | LOWER_CASE);
    for (let index = 0; index < outlines.length; index++) {
      if (outlines[index] !== outline) continue;
      const word = this.words[index];
      let at = 1;
      while (at < length && (bytes[from + at] | LOWER_CASE) === word[at]) at++;
      if (at === length) return index;
    }
    return -1;
  }
}
