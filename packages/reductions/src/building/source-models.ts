/** Models as sources. */
import { termAt, type Instance, type Term } from '@vcsp/core';
import { invalid } from './invalid';

export function termsOf(instance: Instance): Term[] {
  return Array.from(instance.terms.fn, (_, term) => termAt(instance, term));
}

/** Of all its variables together. */
export function valueCount({ sizes }: Instance): number {
  return sizes.reduce((sum, size) => sum + size, 0);
}

export function checkBoolean({ sizes, variables }: Instance): void {
  const other = sizes.findIndex((size) => size !== 2);
  if (other >= 0)
    throw invalid(`${JSON.stringify(variables.name(other))} does not have exactly two values`);
}
