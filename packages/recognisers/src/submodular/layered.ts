/**
 * The language of Theorem 9 of Živný and Jeavons, "The complexity of valued constraint models". The
 * values at the positions 2i and 2i + 1 are the two sides of layer i.
 */
import { arityOf, TupleTable, type ChoiceModel } from '@vcsp/core';
import { choiceModelOf, Survey, type Subject } from '../survey';
import type { Verdict } from '../verdict';

export interface LayeredStructure extends ChoiceModel {
  /** An edge's ends must be in one layer, among the first `layers`. It costs its weight if their sides differ. */
  readonly edges: readonly {
    readonly tail: number;
    readonly head: number;
    readonly weight: number;
    readonly layers: number;
  }[];
}

/** Whether every term on two or more variables is such an edge. Unary terms may be anything. */
export function recogniseLayered(subject: Subject): Verdict<LayeredStructure> {
  const survey = Survey.of(subject);
  const { network } = survey;
  const { terms } = network;
  const known = new Map<number, { weight: number; layers: number } | undefined>();
  const edges: LayeredStructure['edges'][number][] = [];
  for (let term = 0; term < terms.count; term++) {
    if (arityOf(terms, term) < 2) continue;
    const fn = terms.fn[term];
    if (!known.has(fn) && arityOf(terms, term) === 2)
      known.set(fn, asEdge(TupleTable.of(network, term)));
    const edge = known.get(fn);
    if (!edge) return { status: 'out', witness: { kind: 'not-layered', term } };
    const [tail, head] = terms.scopes.subarray(terms.scopeStart[term]);
    edges.push({ tail, head, weight: terms.weight[term] * edge.weight, layers: edge.layers });
  }
  return { status: 'in', structure: { ...survey.once(choiceModelOf), edges } };
}

function asEdge(listed: TupleTable | undefined): { weight: number; layers: number } | undefined {
  const table = listed?.fallback === Infinity ? listed : listed?.dense();
  if (!table) return undefined;
  const layers = table.costs.filter(Number.isFinite).length / 4;
  const weight = layers > 0 ? table.costOf(Int32Array.of(0, 1)) : 0;
  const misfit = table.find(([x, y], cost) => {
    const fits = x >> 1 === y >> 1 && x >> 1 < layers && cost === (x === y ? 0 : weight);
    return fits || cost === Infinity ? undefined : true;
  });
  return misfit || weight < 0 || !Number.isInteger(layers) ? undefined : { weight, layers };
}
