import { ModelError } from '@vcsp/core';
import {
  decompress,
  detectFormat,
  FormatError,
  readModel,
  type FileInstance,
  type ModelFormat,
} from '@vcsp/formats';
import { existsSync, readFileSync } from 'node:fs';
import { InputError } from './exit';
import { warn } from './terminal';

const STANDARD_INPUT = '-';

const REASONS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder, not a file'],
  ['EACCES', 'there is no permission to read it'],
  ['ERR_FS_FILE_TOO_LARGE', 'it is larger than 2 GiB'],
]);

export interface File {
  readonly input: Uint8Array;
  /** The name for messages. */
  readonly file: string;
}

/** Reads and unpacks a file, or standard input for `-`. */
export async function readFile(path: string): Promise<File> {
  const file = nameOf(path);
  let bytes: Uint8Array;
  try {
    bytes =
      path === STANDARD_INPUT ? Buffer.concat(await process.stdin.toArray()) : readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${file}: ${REASONS.get(code) ?? message}`);
  }
  return { input: await decompress(bytes, { file }), file };
}

export interface ModelFlags {
  /** False turns off the search for an evidence file beside the model. */
  readonly evidence?: string | false;
  readonly precision?: number;
  /** Default: by the file's name or content. */
  readonly from?: ModelFormat;
}

export async function loadModel(path: string, flags: ModelFlags): Promise<FileInstance> {
  const { input, file } = await readFile(path);
  const format = flags.from ?? detectFormat(input, { file });
  const isUai = format === 'uai' || format === 'lg';
  const beside = isUai && flags.evidence === undefined ? evidenceBeside(path) : undefined;
  if (beside) warn(`using the evidence in ${beside} (--no-evidence ignores it)`);
  const evidencePath = flags.evidence ?? beside ?? false;
  const evidence = evidencePath === false ? undefined : await readFile(evidencePath);
  const instance = await readModel(input, { file, format, evidence, precision: flags.precision });
  instance.notices?.forEach(warn);
  return instance;
}

/** Runs work on what was read from a file, and puts the file, and a model's line, on any error about it. */
export function onModel<T>(path: string, instance: FileInstance | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const line = error.term === undefined ? undefined : instance?.lineOf(error.term);
    throw new FormatError(error.code, error.reason, nameOf(path), line);
  }
}

function evidenceBeside(path: string): string | undefined {
  if (path === STANDARD_INPUT) return undefined;
  const unpacked = path.replace(/\.[gx]z$/i, '');
  return [`${unpacked}.evid`, `${unpacked.replace(/\.(uai|lg)$/i, '')}.evid`].find(existsSync);
}

function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}
