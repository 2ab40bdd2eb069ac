import { evaluate, type Instance } from '@vcsp/core';
import { tuples } from '@vcsp/testkit';

/** For tests: the cost of every assignment, last variable fastest. `Infinity` is not allowed. */
export function allCosts(instance: Instance): number[] {
  return tuples([...instance.sizes]).map((values) => {
    const evaluation = evaluate(instance, Int32Array.from(values));
    return evaluation.status === 'allowed' ? evaluation.cost.toNumber() : Infinity;
  });
}
