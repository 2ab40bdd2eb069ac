import { FormatError } from './errors';
import { decompress } from './input/decompress';
import { Scanner } from './input/scanner';
import type { Input, ReadOptions } from './input/source';
import { readJsonModel } from './json/read';
import type { FileInstance } from './model-source';
import { readUai, UAI_HEADER, type UaiOptions } from './uai/read';
import { readWcsp } from './wcsp/read';

export type ModelFormat = 'json' | 'uai' | 'wcsp';

const READERS = { json: readJsonModel, uai: readUai, wcsp: readWcsp };
/** Some of these begin just like a format that is read, so their content must not decide. */
const OTHER_EXTENSIONS = [
  'cfn',
  'cnf',
  'wcnf',
  'qpbo',
  'lg',
  'max',
  'min',
  'asn',
  'col',
  'clq',
  'edge',
];

/**
 * The format of an unpacked model: by the extension of `file` (before any `.gz`), or else by
 * its first word.
 *
 * @throws FormatError for the extension of a format that is not read.
 */
export function detectFormat(input: Input, { file }: ReadOptions = {}): ModelFormat {
  const extension = /\.(\w+?)(\.gz)?$/.exec(file?.toLowerCase() ?? '')?.[1] ?? '';
  if (Object.hasOwn(READERS, extension)) return extension as ModelFormat;
  if (OTHER_EXTENSIONS.includes(extension)) {
    throw new FormatError(
      'unsupported',
      `.${extension} is not read as a model; .json, .uai and .wcsp are`,
      file,
    );
  }
  const word = new Scanner(input, file).word('a model');
  if (word.startsWith('{')) return 'json';
  return UAI_HEADER.test(word) ? 'uai' : 'wcsp';
}

/**
 * Reads a model in any format, gzipped or not.
 *
 * @throws FormatError, also for evidence with a model that is not `.uai`.
 */
export async function readModel(input: Input, options: UaiOptions = {}): Promise<FileInstance> {
  const unpack = async (packed: Input, named: ReadOptions): Promise<Input> =>
    typeof packed === 'string' ? packed : decompress(packed, named);
  const unpacked = await unpack(input, options);
  const format = detectFormat(unpacked, options);
  const { evidence } = options;
  if (!evidence) return READERS[format](unpacked, options);
  if (format !== 'uai')
    throw new FormatError('unsupported', 'evidence applies only to .uai models', options.file);
  return readUai(unpacked, {
    ...options,
    evidence: { ...evidence, input: await unpack(evidence.input, evidence) },
  });
}
