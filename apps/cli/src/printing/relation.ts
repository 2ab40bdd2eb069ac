import type { Relation } from '@vcsp/core';

/** The source's optimum in terms of the target's, T. */
export function formulaOf({ offset, scale, roundsDown }: Relation): string {
  const [factor, shift] = [scale, offset].map((amount) => amount.toString().replace(/^-/, ''));
  const product = factor === '1' ? 'T' : `${factor} × T`;
  const added = shift === '0' ? '' : ` ${offset.numerator < 0n ? '-' : '+'} ${shift}`;
  const formula = scale.numerator < 0n ? `${offset.toString()} - ${product}` : product + added;
  return `${formula}${roundsDown ? ', rounded down' : ''}`;
}
