/** Writing a result to a file, whole or not at all. */
import { lstatSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { InputError } from './exit';
import { printLines } from './terminal';

export interface OutputFlags {
  /** Default, or `-`: standard output. */
  readonly output?: string;
  readonly force?: boolean;
}

/** Extensions by which a file would be read as something that it is not. */
const KNOWN_EXTENSIONS = 'json wcsp uai lg cfn cnf wcnf qpbo max min asn edge'.split(' ');

const REASONS = new Map([
  ['ENOENT', 'its folder does not exist'],
  ['ENOTDIR', 'its folder does not exist'],
  ['EACCES', 'there is no permission to write it'],
  ['ENOSPC', 'the disk is full'],
]);

export function fileOf({ output }: OutputFlags): string | undefined {
  return output === '-' ? undefined : output;
}

/** In lower case, and before any `.gz`. */
export function extensionOf(path: string): string {
  return /\.(\w+?)(\.gz)?$/.exec(path.toLowerCase())?.[1] ?? '';
}

/** Call it before the work. Returns the one of the formats that the file's name asks for, by default the first. */
export function checkOutput<Format extends string>(
  flags: OutputFlags,
  formats: readonly Format[],
): Format {
  const path = fileOf(flags);
  if (path === undefined) return formats[0];
  const extension = extensionOf(path);
  const named = formats.find((format) => format === extension);
  if (!named && KNOWN_EXTENSIONS.includes(extension)) {
    const offered = formats.map((format) => `.${format}`).join(' or ');
    throw new InputError(`${path}: this result is written as ${offered}, not .${extension}`);
  }
  checkRoom(path, flags);
  return named ?? formats[0];
}

/** `text` ends with a line break. A file whose name ends in `.gz` is packed. */
export function writeOutput(text: string, flags: OutputFlags): void {
  const path = fileOf(flags);
  if (path === undefined) {
    printLines(text.slice(0, -1).split('\n'));
    return;
  }
  const draft = `${path}.${process.pid}.part`;
  onFile(path, () => {
    try {
      // Loaded only here, so that no other run waits for it.
      const packed = /\.gz$/i.test(path) && process.getBuiltinModule('node:zlib').gzipSync(text);
      writeFileSync(draft, packed || text);
      checkRoom(path, flags);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

export function checkRoom(path: string, { force }: OutputFlags): void {
  if (path === '') throw new InputError('the name of the output file is empty');
  if (/\.xz$/i.test(path)) throw new InputError(`${path}: xz is not written; .gz is`);
  const existing = onFile(path, () => lstatSync(path, { throwIfNoEntry: false }));
  if (existing && !existing.isFile())
    throw new InputError(`${path}: it exists, and is not a plain file`);
  if (existing && !force) throw new InputError(`${path}: it exists already (--force replaces it)`);
}

function onFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${path}: ${REASONS.get(code) ?? message}`);
  }
}
