import type { Instance } from '@vcsp/core';
import { writeModel, type WrittenFormat } from '@vcsp/formats';
import { formulaOf } from '../printing/relation';
import { warn } from '../printing/terminal';

/** The model as text. Says on standard error what it loses, and how the optimum maps back. */
export function modelText(instance: Instance, format: WrittenFormat): string {
  const { text, losses, relation } = writeModel(instance, format);
  for (const loss of losses) warn(`in .${format}, ${loss}`);
  const formula = formulaOf(relation);
  const optimum = format === 'uai' ? '-ln of the greatest product' : 'the optimum';
  if (formula !== 'T')
    warn(`if ${optimum} of the .${format} file is T, the model's optimum is ${formula}`);
  return text;
}
