/** Telling how text is encoded, and turning it into UTF-8. */
import { fromUtf16, toUtf8, type Input } from './source';

export interface DecodedText {
  /** UTF-8 without a byte-order mark. */
  readonly bytes: Uint8Array;
  /** Whether it is all ASCII, without a NUL. */
  readonly isPlain: boolean;
  /** Present if the text was not Unicode, and was read as Windows-1252. */
  readonly guess?: {
    /** In `bytes`: the first character that was not UTF-8. */
    readonly offset: number;
    /** Whether other parts were UTF-8, or some bytes mean nothing in Windows-1252. */
    readonly isDoubtful: boolean;
  };
}

/** Windows-1252 from 0x80 to 0x9f; the rest is Latin-1. Some versions of Node decode these wrongly. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UNASSIGNED = [0x81, 0x8d, 0x8f, 0x90, 0x9d];
/** The bytes by which UTF-16 without a mark is known. */
const SAMPLE = 1024;
/** Words of four bytes that are checked together. */
const BLOCK = 64;

export function decodeText(input: Input): DecodedText {
  const bytes = toUtf8(input);
  const isMarked =
    typeof input === 'string' || bytes.buffer !== input.buffer || bytes.length < input.length;
  const order = isMarked ? undefined : utf16Order(bytes);
  return checkUtf8(order ? fromUtf16(bytes, order) : bytes, isMarked);
}

/** Without a mark, UTF-16 shows by the zero half of its ASCII characters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const units = Math.min(bytes.length, SAMPLE) >> 1;
  let lead = 0;
  for (let unit = 0; unit < units; unit++)
    lead += Number(bytes[2 * unit + 1] === 0) - Number(bytes[2 * unit] === 0);
  if (4 * Math.abs(lead) <= units) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

function checkUtf8(bytes: Uint8Array, isMarked: boolean): DecodedText {
  const plain = plainLength(bytes);
  let firstFault = -1;
  let isDoubtful = isMarked;
  for (let at = plain; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceLength(bytes, at);
    isDoubtful ||= length > 0 || UNASSIGNED.includes(bytes[at]);
    if (length > 0) at += length - 1;
    else if (firstFault < 0) firstFault = at;
  }
  if (firstFault < 0) return { bytes, isPlain: plain === bytes.length };
  const offset = fromWindows1252(bytes.subarray(0, firstFault)).length;
  return { bytes: fromWindows1252(bytes), isPlain: false, guess: { offset, isDoubtful } };
}

/** How many bytes from 1 to 127 the text begins with. Looks at four at a time. */
function plainLength(bytes: Uint8Array): number {
  const head = Math.min(bytes.length, -bytes.byteOffset & 3);
  let at = skipPlain(bytes, 0, head);
  if (at < head || bytes.length < 16) return skipPlain(bytes, at, bytes.length);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + head, (bytes.length - head) >> 2);
  for (let word = 0; word + BLOCK <= words.length && isPlainBlock(words, word); word += BLOCK)
    at += 4 * BLOCK;
  return skipPlain(bytes, at, bytes.length);
}

function isPlainBlock(words: Int32Array, start: number): boolean {
  let bits = 0;
  for (let at = start; at < start + BLOCK; at += 2) {
    const first = words[at];
    const second = words[at + 1];
    // Taking 1 from a NUL sets its top bit.
    bits |= first | second | (first - 0x01010101) | (second - 0x01010101);
  }
  return (bits & 0x80808080) === 0;
}

function skipPlain(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && bytes[at] > 0 && bytes[at] < 0x80) at++;
  return at;
}

/** Of the well-formed UTF-8 sequence of several bytes at `at`, or else 0 (Unicode, table 3-7). */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || at + length > bytes.length) return 0;
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < low || bytes[at + 1] > high) return 0;
  for (let next = 2; next < length; next++) if (bytes[at + next] >> 6 !== 2) return 0;
  return length;
}

function fromWindows1252(bytes: Uint8Array): Uint8Array {
  const encoder = new TextEncoder();
  const encoded = Array.from({ length: 0x80 }, (_, index) =>
    encoder.encode(WINDOWS_EXTRAS.at(index) ?? String.fromCharCode(0x80 + index)),
  );
  let length = 0;
  for (let at = 0; at < bytes.length; at++)
    length += bytes[at] < 0x80 ? 1 : encoded[bytes[at] - 0x80].length;
  const text = new Uint8Array(length);
  for (let at = 0, to = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) {
      text[to++] = bytes[at];
      continue;
    }
    const character = encoded[bytes[at] - 0x80];
    for (let part = 0; part < character.length; part++) text[to++] = character[part];
  }
  return text;
}
