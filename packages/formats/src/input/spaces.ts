/** The spaces and line breaks of Unicode, which come with text that was pasted from a page. */
import { BACKSLASH, CARRIAGE_RETURN, LINE_FEED, QUOTE, SPACE } from './marks';

/** Thin spaces are left out: they part the thousands of one number. */
const SPACES = new Set([0xa0, 0x2002, 0x2003, 0x2007, 0x200b, 0x3000, 0xfeff]);
const LINE_BREAKS = new Set([0x85, 0x2028, 0x2029]);

/** UTF-8 with ASCII in place of each that is not in quotation marks. Offsets stay, and so does the input. */
export function withPlainSpaces(bytes: Uint8Array): Uint8Array {
  let plain = bytes;
  let isQuoted = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) isQuoted = !isQuoted;
    else if (byte === LINE_FEED || byte === CARRIAGE_RETURN) isQuoted = false;
    else if (isQuoted) at += Number(byte === BACKSLASH);
    else if (byte >= 0xc2 && byte < 0xf0) {
      const length = byte < 0xe0 ? 2 : 3;
      let code = ((byte & 0x1f) << 6) | (bytes[at + 1] & 0x3f);
      if (length === 3) code = (code << 6) | (bytes[at + 2] & 0x3f);
      if (!SPACES.has(code) && !LINE_BREAKS.has(code)) continue;
      if (plain === bytes) plain = bytes.slice();
      plain.fill(SPACE, at, at + length);
      if (LINE_BREAKS.has(code)) plain[at] = LINE_FEED;
    }
  }
  return plain;
}
