/** The class {>M, M} of Cooper and Živný, "Tractable Triangles and Cross-Free Convexity in Discrete Optimisation". */
import { listEdges } from '../pairwise/cost-graph';
import type { Edges } from '../pairwise/edges';
import { firstChoicesOf, pairwiseModelOf, type PairwiseModel } from '../pairwise/pair-costs';
import { Survey, type Subject } from '../survey';
import type { Verdict } from '../verdict';
import { triangleCosts, refuseAtAGlance, wrongTriangle } from './wrong-triangle';

export interface PairingStructure extends PairwiseModel {
  /** M, what any two choices cost unless they are a bargain. `Infinity` if there is no triangle. */
  readonly level: number;
  /** The pairs of choices that cost less. Those of one choice are all with one other variable. */
  readonly bargains: Edges;
}

/**
 * Decides whether every triangle has the model's greatest pair cost at least twice, in linear time.
 * That takes in {>, 1} of Max-CSP.
 */
export function recognisePairing(subject: Subject): Verdict<PairingStructure> {
  const survey = Survey.of(subject);
  const refusal = refuseAtAGlance(survey, 'pairing');
  if (refusal) return refusal;
  const model = survey.once(pairwiseModelOf);
  const { choices } = model;
  const anchor = [...survey.once(firstChoicesOf).subarray(0, 3)];
  const level = anchor.length === 3 ? Math.max(...triangleCosts(model, anchor)) : Infinity;
  /** By choice: one with which it has a bargain. */
  const partner = new Int32Array(choices.variable.length).fill(-1);
  const listed = listEdges(survey, level, ({ first, second, cost }, from) => {
    for (let end = 2 * from; end < 2 * cost.length; end++) {
      if (cost[end >> 1] > level) return wrongTriangle(model, 'pairing', anchor);
      const p = (end & 1 ? second : first)[end >> 1];
      const q = (end & 1 ? first : second)[end >> 1];
      if (partner[p] >= 0 && choices.variable[partner[p]] !== choices.variable[q])
        return wrongTriangle(model, 'pairing', [p, partner[p], q]);
      partner[p] = q;
    }
    return undefined;
  });
  if (listed.status !== 'in') return listed;
  return { status: 'in', structure: { ...model, level, bargains: listed.structure } };
}
