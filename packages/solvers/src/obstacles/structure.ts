/** Witnesses about the shape or size of a model, in words. */
import type { NotNested, OutOfSteps, TooMany, TooWide } from '@vcsp/recognisers';
import { inWords } from './wording';

export type StructureDetails = NotNested | TooWide | OutOfSteps | Pick<TooMany, 'kind'>;

type Witness = NotNested | TooMany | TooWide | OutOfSteps;

export function describeStructure(
  witness: Witness,
  names: string[],
): StructureDetails & { message: string } {
  return { ...witness, message: sentence(witness, names) };
}

function sentence(witness: Witness, names: string[]): string {
  switch (witness.kind) {
    case 'not-nested':
    case 'not-co-nested': {
      const circle = witness.kind === 'not-nested' ? 'variables' : 'terms';
      return `with the ${circle} on a circle, term ${witness.term} cannot be drawn without crossing an earlier one`;
    }
    case 'many-variables':
      return 'there are more than five variables';
    case 'many-values':
      return `${names[0]} has more than two allowed values`;
    case 'many-neighbours':
      return `${names[0]} shares terms with ${inWords(names.slice(1))}, which is more than two`;
    case 'too-wide':
      return `no order was found in which elimination fits in ${witness.megabytes} MB`;
    case 'out-of-steps':
      return 'the work allowed for it ran out';
  }
}
