import { WRITTEN_FORMATS, type WrittenFormat } from '@vcsp/formats';
import { Exit, InputError } from '../exit';
import { loadModel, onModel, type ModelFlags } from '../files';
import { modelText } from '../model-output';
import { checkOutput, checkRoom, extensionOf, writeOutput } from '../output';

export interface ConvertFlags extends ModelFlags {
  /** Default: by the name of the output, or JSON on standard output. */
  readonly to?: WrittenFormat;
  readonly force?: boolean;
}

export async function convertCommand(
  path: string,
  output: string,
  flags: ConvertFlags,
): Promise<number> {
  const destination = { output, force: flags.force };
  const format = flags.to ?? checkOutput(destination, WRITTEN_FORMATS);
  if (output !== '-') {
    checkRoom(output, destination);
    if (!flags.to && extensionOf(output) !== format) {
      const names = WRITTEN_FORMATS.map((known) => `.${known}`).join(', ');
      throw new InputError(`${output}: end the name with one of ${names}, or give --to`);
    }
  }
  const instance = await loadModel(path, flags);
  writeOutput(
    onModel(path, instance, () => modelText(instance, format)),
    destination,
  );
  return Exit.Proved;
}
