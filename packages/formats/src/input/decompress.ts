import { FormatError } from '../errors';
import { lineAt, type ReadOptions } from './source';
import { hasMagic, loadXzDecoder, splitXzStreams, XZ_MAGIC } from './xz';

/** Offsets into a file are 32-bit. */
const MAX_BYTES = 2 ** 31 - 1;

const OTHER_ARCHIVES = [
  { name: 'zip', magic: [0x50, 0x4b, 0x03, 0x04] },
  { name: 'zstd', magic: [0x28, 0xb5, 0x2f, 0xfd] },
];

/** Unpacks gzip or xz, known by its first bytes, and checks its checksum. Other bytes pass unchanged. */
export async function decompress(
  bytes: Uint8Array,
  { file }: ReadOptions = {},
): Promise<Uint8Array> {
  const other = OTHER_ARCHIVES.find(({ magic }) => hasMagic(bytes, magic));
  if (other) {
    const reason = `${other.name} is not read; unpack it, or use gzip or xz`;
    throw new FormatError('unsupported', reason, file);
  }
  const isXz = hasMagic(bytes, XZ_MAGIC);
  if (!isXz && !hasMagic(bytes, [0x1f, 0x8b])) return bytes;

  const decodeXz = isXz ? await loadXzDecoder() : undefined;
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (const part of isXz ? splitXzStreams(bytes) : [bytes]) {
    const packed = new Blob([new Uint8Array(part)]).stream();
    const reader = (
      decodeXz?.(packed) ?? packed.pipeThrough<Uint8Array>(new DecompressionStream('gzip'))
    ).getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        chunks.push(next.value);
        length += next.value.length;
        if (length > MAX_BYTES) break;
      }
    } catch {
      const reason = isXz
        ? 'the xz data is cut short or damaged, or uses a SHA-256 check or an unusual filter'
        : 'the gzip data is cut short or damaged';
      throw new FormatError('invalid', reason, file, lineAt(join(chunks, length), length));
    }
    if (length > MAX_BYTES) {
      await reader.cancel();
      throw new FormatError('size', 'it unpacks to more than 2 GiB', file);
    }
  }
  return join(chunks, length);
}

function join(chunks: readonly Uint8Array[], length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
