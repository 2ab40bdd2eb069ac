/**
 * Section 4.6 of Cooper and Živný, "Tractable Triangles and Cross-Free Convexity in Discrete
 * Optimisation". The incidence graph can be drawn inside a circle through some of its nodes exactly
 * when it is planar with one more node that is joined to all of those.
 */
import type { Terms } from '@vcsp/core';
import { planarEmbedding } from '@vcsp/graphs';
import { Survey, type Subject } from '../survey';
import type { Verdict } from '../verdict';

export interface NestedStructure {
  /** Around the circle: the variables, or for a co-nested model the terms. */
  readonly order: Int32Array;
}

/** Decides whether the terms can be drawn without crossings inside a circle of the variables. */
export function recogniseNested(subject: Subject): Verdict<NestedStructure> {
  return examine(subject, 'not-nested');
}

/** Decides whether the variables can be drawn without crossings inside a circle of the terms. */
export function recogniseCoNested(subject: Subject): Verdict<NestedStructure> {
  return examine(subject, 'not-co-nested');
}

/** The first terms to be tried. Growing from there finds an early crossing without drawing the rest. */
const FIRST_TRIAL = 64;

function examine(subject: Subject, kind: 'not-nested' | 'not-co-nested'): Verdict<NestedStructure> {
  const { sizes, terms } = Survey.of(subject).network;
  const drawing = new Drawing(terms, sizes.length, kind === 'not-nested');
  let drawable = 0;
  let count = Math.min(FIRST_TRIAL, terms.count);
  for (let order = drawing.circle(count); order; order = drawing.circle(count)) {
    if (count === terms.count) return { status: 'in', structure: { order } };
    drawable = count;
    count = Math.min(4 * count, terms.count);
  }
  while (count - drawable > 1) {
    const middle = (drawable + count) >> 1;
    if (drawing.circle(middle)) drawable = middle;
    else count = middle;
  }
  return { status: 'out', witness: { kind, term: drawable } };
}

class Drawing {
  /** The variables in the order of their first mention, and by variable its place in that. */
  private readonly mentioned: Int32Array;
  private readonly place: Int32Array;

  constructor(
    private readonly terms: Terms,
    variableCount: number,
    private readonly hasVariablesOutside: boolean,
  ) {
    const place = (this.place = new Int32Array(variableCount).fill(-1));
    const mentioned = (this.mentioned = new Int32Array(variableCount));
    let count = 0;
    for (const variables of [
      terms.scopes.subarray(0, terms.scopeStart[terms.count]),
      place.keys(),
    ]) {
      for (const variable of variables) {
        if (place[variable] < 0) mentioned[(place[variable] = count++)] = variable;
      }
    }
  }

  /** The order around the circle, if the first `termCount` terms can be drawn. */
  circle(termCount: number): Int32Array | undefined {
    const { scopeStart, scopes } = this.terms;
    const links = scopeStart[termCount];
    const places = scopes.subarray(0, links).map((variable) => this.place[variable]);
    const variableCount =
      termCount === this.terms.count
        ? this.place.length
        : places.reduce((most, place) => Math.max(most, place + 1), 0);
    const [first, count] = this.hasVariablesOutside
      ? [0, variableCount]
      : [variableCount, termCount];
    const apex = variableCount + termCount;
    const tails = new Int32Array(links + count).fill(apex);
    const heads = new Int32Array(tails.length);
    heads.set(places);
    for (let term = 0; term < termCount; term++)
      tails.fill(variableCount + term, scopeStart[term], scopeStart[term + 1]);
    for (let at = 0; at < count; at++) heads[links + at] = first + at;
    const embedding = planarEmbedding({ nodeCount: apex + 1, tails, heads });
    if (embedding.status !== 'planar') return undefined;
    return embedding.neighbours
      .subarray(embedding.start[apex])
      .map((node) => (this.hasVariablesOutside ? this.mentioned[node] : node - first));
  }
}
