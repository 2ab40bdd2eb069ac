/** Reads words and numbers that are separated by white space, straight from the bytes. */
import { Rational } from '@vcsp/core';
import { excerpt, FormatError, type FormatErrorCode } from '../errors';
import { CARRIAGE_RETURN, LINE_FEED, lineAt, toUtf8, type Input } from './source';

/** This and all bytes below it separate words. */
const SPACE = 32;
const ZERO = 48;
const POINT = 46;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,3})?$/;
/** No number or keyword is longer, and a longer word is cut here. */
const MAX_WORD = 999;
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const decoder = new TextDecoder();

/** Each reading method takes what it expects, such as "a cost", for its messages. */
export class Scanner {
  readonly bytes: Uint8Array;
  /** The offset of the next byte. Set it to read something again. */
  position = 0;
  /** Where the latest word began. */
  start = 0;

  constructor(
    input: Input,
    private readonly file: string | undefined,
  ) {
    this.bytes = toUtf8(input);
  }

  /** The most words that could still follow. Guards allocations against what a header claims. */
  get room(): number {
    return (this.bytes.length - this.position + 1) >>> 1;
  }

  /** Of the latest word, in bytes. */
  get length(): number {
    return this.position - this.start;
  }

  atEnd(): boolean {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && bytes[at] <= SPACE) at++;
    this.position = at;
    return at === bytes.length;
  }

  atEndOfLine(): boolean {
    const { bytes } = this;
    for (; this.position < bytes.length; this.position++) {
      const byte = bytes[this.position];
      if (byte > SPACE) return false;
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) break;
    }
    return true;
  }

  skipLine(): void {
    while (!this.atEndOfLine()) this.position++;
  }

  /** The first byte of the next word, which stays unread; −1 at the end. */
  peek(): number {
    return this.atEnd() ? -1 : this.bytes[this.position];
  }

  skipWord(what: string): void {
    if (this.atEnd()) throw this.endsBefore(what);
    const { bytes } = this;
    this.start = this.position;
    while (this.position < bytes.length && bytes[this.position] > SPACE) this.position++;
  }

  word(what: string): string {
    this.skipWord(what);
    return this.text();
  }

  /** Which of the ASCII `words` comes next, without making a string; −1 for another word. */
  oneOf(words: readonly string[], what: string): number {
    this.skipWord(what);
    const { bytes, start, length } = this;
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      let at = 0;
      while (at < length && bytes[start + at] === word.charCodeAt(at)) at++;
      if (at === length && at === word.length) return index;
    }
    return -1;
  }

  /** The latest word. */
  text(): string {
    const end = Math.min(this.position, this.start + MAX_WORD);
    return decoder.decode(this.bytes.subarray(this.start, end));
  }

  /** The latest word, which was read as a number, without rounding. */
  exact(): Rational {
    return Rational.from(this.text());
  }

  /** The nearest double; exact for whole numbers below 2^53. */
  number(what: string): number {
    const { bytes } = this;
    const end = bytes.length;
    let at = this.position;
    while (at < end && bytes[at] <= SPACE) at++;
    const start = at;
    let digits = 0;
    let point = -1;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= ZERO + 9) digits = digits * 10 + (byte - ZERO);
      else if (byte <= SPACE) break;
      else if (byte === POINT && point < 0 && at > start) point = at;
      else return this.unusualNumber(what);
    }
    if (at === start || at - start > 15) return this.unusualNumber(what);
    this.start = start;
    this.position = at;
    // Both numbers are exact, so their quotient is correctly rounded.
    return point < 0 ? digits : digits / POWERS_OF_TEN[at - point - 1];
  }

  /**
   * The fast way through the bulk of a file: fills `out` with up to `count` whole numbers of at
   * most nine digits, and returns how many there were before anything else.
   */
  smallIntegers(out: Int32Array, count: number): number {
    const { bytes } = this;
    const end = bytes.length;
    let at = this.position;
    let found = 0;
    let value = 0;
    let digits = 0;
    for (; at < end && found < count; at++) {
      const byte = bytes[at];
      if (byte <= SPACE) {
        if (digits > 0) out[found++] = value;
        value = digits = 0;
      } else if (byte >= ZERO && byte <= ZERO + 9 && digits < 9) {
        value = value * 10 + (byte - ZERO);
        digits++;
      } else {
        break;
      }
    }
    this.position = at - digits;
    return found;
  }

  private unusualNumber(what: string): number {
    const text = this.word(what);
    if (text.length < MAX_WORD && NUMBER.test(text)) return Number(text);
    throw this.error(`expected ${what}, found ${excerpt(text)}`);
  }

  integer(what: string, low: number, high: number): number {
    const value = this.number(what);
    if (value >= low && value <= high && Math.floor(value) === value) return value;
    throw this.error(`expected ${what} from ${low} to ${high}, found ${excerpt(this.text())}`);
  }

  /** A number of things that follow. */
  count(what: string): number {
    return this.integer(what, 0, 2 ** 31 - 1);
  }

  expectEnd(after: string): void {
    if (!this.atEnd()) throw this.error(`found ${excerpt(this.word(''))} after ${after}`);
  }

  /** An error at the line of the latest word, or of another offset. */
  error(reason: string, code: FormatErrorCode = 'invalid', offset = this.start): FormatError {
    return new FormatError(code, reason, this.file, this.lineAt(offset));
  }

  lineAt(offset: number): number {
    return lineAt(this.bytes, offset);
  }

  /** An error at the last line that has text. */
  endsBefore(what: string): FormatError {
    const last = this.bytes.findLastIndex((byte) => byte > SPACE);
    return this.error(
      last < 0 ? 'the file is empty' : `the file ends before ${what}`,
      'invalid',
      last,
    );
  }
}
