/** The files that `vcsp assign` writes. */
import type { Allocation } from '@vcsp/core';
import { writeCsv, writeXlsx, WRITTEN_FORMATS, type WrittenFormat } from '@vcsp/formats';
import type { Allocated } from '@vcsp/solvers';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../exit';
import { checkOutput, checkRoom, extensionOf, fileOf, writeOutput } from '../output';
import type { AssignFlags } from './command';
import { histogramRows, placementRows } from './report';
import { splitTab, writeBytes } from './sheet-files';

const RESULT_NAME = /\.(xlsx|(csv|tsv|json)(\.gz)?)$/i;

/** Call it before the work. Returns the format of the model. Not even `--force` replaces an input. */
export function checkDestinations(inputs: readonly string[], flags: AssignFlags): WrittenFormat {
  const { saveModel, force } = flags;
  const output = fileOf(flags);
  if (saveModel === '-') throw new InputError('--save-model needs a file');
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  const used = inputs.map((input) => real(splitTab(input).path));
  for (const path of [output, saveModel].filter((own) => own !== undefined)) {
    if (used.includes(real(path)))
      throw new InputError(`${path}: this run also reads or writes it as something else`);
    if (!existsSync(dirname(path))) throw new InputError(`${path}: its folder does not exist`);
    checkRoom(path, flags);
    used.push(real(path));
  }
  if (output !== undefined && !RESULT_NAME.test(output))
    throw new InputError(`${output}: end the name with .csv, .tsv, .xlsx or .json`);
  return checkOutput({ output: saveModel, force }, WRITTEN_FORMATS);
}

export async function writeSheet(
  allocation: Allocation,
  result: Allocated,
  output: string,
  flags: AssignFlags,
): Promise<void> {
  const rows = placementRows(allocation, result);
  if (extensionOf(output) === 'xlsx') {
    const ranks = [['rank', 'items'], ...histogramRows(result)];
    writeBytes(await writeXlsx({ Allocation: [...rows], Ranks: ranks }), output, flags);
    return;
  }
  const text = writeCsv(rows, extensionOf(output) === 'tsv' ? '\t' : ',');
  // Without a byte-order mark, Excel reads accents in the machine's code page.
  writeOutput(/\P{ASCII}/u.test(text) ? `\ufeff${text}` : text, flags);
}
