import { CATALOGUE, Random } from '@vcsp/families';
import { readWcsp, WRITTEN_FORMATS } from '@vcsp/formats';
import { Exit, InputError } from '../exit';
import { modelText } from '../model-output';
import { checkOutput, writeOutput, type OutputFlags } from '../output';
import { inTable, printJson, printLines } from '../terminal';

export interface GenerateFlags extends OutputFlags {
  readonly size?: number;
  readonly seed: number;
  readonly json?: boolean;
}

/** In the family's own text. */
const MAX_NUMBERS = 20_000_000;

export function generateCommand(name: string | undefined, flags: GenerateFlags): number {
  if (name === undefined) return list(flags);
  if (!Object.hasOwn(CATALOGUE, name))
    throw new InputError(`there is no family ${JSON.stringify(name)}; "vcsp generate" lists them`);
  const {
    format,
    sizes: [least, usual],
    numbers,
    write,
  } = CATALOGUE[name];
  const { size = usual, seed } = flags;
  if (size < least) throw new InputError(`the size of ${name} must be ${least} or more`);
  if (numbers(size) > MAX_NUMBERS)
    throw new InputError(
      `${name} of size ${size} is too large to build; the most is ${largestSize(numbers)}`,
    );
  if (format !== 'wcsp') checkOutput(flags, [format]);
  const wanted = format === 'wcsp' ? checkOutput(flags, WRITTEN_FORMATS) : undefined;
  const text = write(size, new Random(seed));
  writeOutput(wanted && wanted !== format ? modelText(readWcsp(text), wanted) : text, flags);
  return Exit.Proved;
}

function largestSize(numbers: (size: number) => number): number {
  let size = 0;
  for (let step = 2 ** 30; step >= 1; step /= 2)
    if (numbers(size + step) <= MAX_NUMBERS) size += step;
  return size;
}

function list({ json }: GenerateFlags): number {
  const families = Object.entries(CATALOGUE).map(([name, { format, sizes, about }]) => ({
    name,
    writes: format === 'wcsp' ? 'model' : `p ${format}`,
    size: sizes[1],
    about,
  }));
  const rows = families.map(({ name, writes, size, about }) => [name, writes, String(size), about]);
  if (json) printJson({ families });
  else printLines(inTable([['FAMILY', 'WRITES', 'N', 'HOLDS'], ...rows]));
  return Exit.Proved;
}
