/** Binary models as sources. */
import { checkedSum, tabulate, type Instance } from '@vcsp/core';
import { invalid } from './invalid';
import { checkSize, type SizeOptions } from './size';
import { termsOf } from './source-models';

/** On one variable or two, in internal costs. The least is 0, unless all are forbidden. */
export interface BinaryTerm {
  readonly term: number;
  readonly scope: readonly number[];
  readonly costs: Float64Array;
  readonly greatest: number;
}

interface BinarySource {
  readonly terms: readonly BinaryTerm[];
  /** The sum of the least costs that were taken out of them. */
  readonly constant: number;
}

export function binaryTermsOf(instance: Instance, options: SizeOptions): BinarySource {
  const { terms, functions, sizes } = instance;
  const views = termsOf(instance);
  const wide = views.findIndex(({ scope }) => scope.length > 2);
  if (wide >= 0) throw invalid('this reduction takes no term on more than two variables', wide);
  const cellsOf = (scope: Int32Array): number =>
    scope.reduce((cells, own) => cells * sizes[own], 1);
  checkSize(
    views.reduce((sum, { scope }) => sum + cellsOf(scope), 0),
    options,
  );
  let constant = 0;
  const shifted = views.map(({ scope, weight }, term) => {
    const table = tabulate(functions, terms.fn[term], scope.length);
    const least = table.reduce((a, b) => Math.min(a, b));
    const floor = least === Infinity ? 0 : least;
    constant += weight * floor;
    const costs = table.map((cost) => checkedSum(weight * (cost - floor)));
    return { term, scope: [...scope], costs, greatest: costs.reduce((a, b) => Math.max(a, b)) };
  });
  return { terms: shifted.filter(({ greatest }) => greatest > 0), constant };
}

export function finiteTermsOf(instance: Instance, options: SizeOptions): BinarySource {
  const source = binaryTermsOf(instance, options);
  const term = source.terms.find(({ greatest }) => greatest === Infinity)?.term;
  if (term !== undefined) throw invalid('this reduction takes no forbidden cost', term);
  return source;
}
