/** Unpacking xz. The decoder is loaded only when it is needed. */
import { hasMagic } from './bytes';

interface Decoder {
  XzReadableStream: new (packed: ReadableStream<Uint8Array>) => ReadableStream<Uint8Array>;
}

export const XZ_MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00];
const FOOTER_MAGIC = [0x59, 0x5a];

/** A file may be several streams one after another, and the decoder stops at the end of one. */
export function splitXzStreams(bytes: Uint8Array): Uint8Array[] {
  const streams: Uint8Array[] = [];
  let start = 0;
  for (let at = 4; at < bytes.length; at += 4) {
    if (bytes[at] !== XZ_MAGIC[0] || !hasMagic(bytes, XZ_MAGIC, at)) continue;
    let end = at;
    while (bytes[end - 1] === 0) end--;
    if (!hasMagic(bytes, FOOTER_MAGIC, end - FOOTER_MAGIC.length)) continue;
    streams.push(bytes.subarray(start, end));
    start = at;
  }
  return [...streams, bytes.subarray(start)];
}

export async function loadXzDecoder(): Promise<
  (packed: ReadableStream<Uint8Array>) => ReadableStream<Uint8Array>
> {
  const loaded: Decoder & { default?: Decoder } = await import('xz-decompress');
  // It is a CommonJS module, whose names Node finds only under `default`.
  const { XzReadableStream } = loaded.default ?? loaded;
  return (packed) => new XzReadableStream(packed);
}
