/**
 * The bytes that mean something to the readers of models and graphs. The code for sheets must not
 * import them: a bundler then sets them late, and hot loops no longer treat them as constants.
 */
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
/** This and all bytes below it are white space. */
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;
export const NINE = 0x39;
export const COLON = 0x3a;
export const OPEN_ARRAY = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
/** In place of a byte, after the last. */
export const END = -1;
/** The bit that puts a letter in lower case. */
export const LOWER_CASE = 0x20;
