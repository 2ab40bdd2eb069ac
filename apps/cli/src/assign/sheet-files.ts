/** Sheets as files. A workbook is bytes, which the readers and writers of models do not pass on. */
import type { SheetSource } from '@vcsp/formats';
import {
  createReadStream,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../exit';
import { checkRoom, type OutputFlags } from '../output';

/** The library's own limit, which here keeps a larger input from being read at all. */
const MAX_BYTES = 2 ** 27;

/** `book.xlsx#Options` is a tab, unless a file has that very name. */
export function splitTab(path: string): { path: string; tab?: string } {
  const parts = existsSync(path) ? null : /^(-|.*?\.xls[xm])#(.+)$/is.exec(path);
  return parts ? { path: parts[1], tab: parts[2] } : { path };
}

export async function openSheet(given: string): Promise<SheetSource> {
  const { path, tab } = splitTab(given);
  const file = path === '-' ? 'standard input' : given;
  const checkSize = (size: number): void => {
    if (size > MAX_BYTES)
      throw new InputError(`${file}: it has more than ${MAX_BYTES / 2 ** 20} MiB`);
  };
  try {
    if (path !== '-' && statSync(path).isFile()) {
      checkSize(statSync(path).size);
      return { input: readFileSync(path), file, tab };
    }
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      checkSize((size += (chunk as Buffer).length));
      chunks.push(chunk as Buffer);
    }
    return { input: Buffer.concat(chunks), file, tab };
  } catch (error) {
    throw onFile(file, error);
  }
}

/** Whole or not at all. */
export function writeBytes(bytes: Uint8Array, path: string, flags: OutputFlags): void {
  const draft = `${path}.${process.pid}.part`;
  try {
    writeFileSync(draft, bytes);
    checkRoom(path, flags);
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw onFile(path, error);
  }
}

function onFile(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { errno = 0, code, message } = error as NodeJS.ErrnoException;
  const reason =
    code === 'EISDIR' ? 'it is a folder, not a file' : getSystemErrorMap().get(errno)?.[1];
  return new InputError(`${file}: ${reason ?? message}`);
}
