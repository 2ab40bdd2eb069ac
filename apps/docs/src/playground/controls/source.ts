/** The text in an editor, or a file that does not suit one. */
export interface Source {
  readonly file: string;
  readonly input: string | Uint8Array;
}

const MAX_EDITED_BYTES = 200_000;

/** A file is edited only if it is short and plain UTF-8. Any other goes to its reader as it is. */
export async function sourceOf(file: File): Promise<Source> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length > MAX_EDITED_BYTES) return { file: file.name, input: bytes };
  const text = new TextDecoder().decode(bytes);
  return { file: file.name, input: text.includes('\uFFFD') || text.includes('\0') ? bytes : text };
}

/** For a folder, or a file that went away. */
export function unreadable(files: readonly File[]): string {
  return `${files.map(({ name }) => name).join(', ')}: cannot be read as a file`;
}
