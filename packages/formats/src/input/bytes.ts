export function joinChunks(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Whether the bytes by which a kind of file is known stand at the offset. */
export function hasMagic(bytes: Uint8Array, magic: readonly number[], offset = 0): boolean {
  return magic.every((byte, at) => bytes[offset + at] === byte);
}
