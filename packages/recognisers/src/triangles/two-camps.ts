/**
 * The class {>0, 0} of Cooper and Živný, "Tractable Triangles and Cross-Free Convexity in Discrete
 * Optimisation". Every triangle has an even number of costs above the least, so those costs are
 * the ones across a cut of the choices. One triangle settles the cut, and one pass checks it.
 */
import { nonZeroEdgesOf } from '../pairwise/cost-graph';
import { costsWith, type Edges } from '../pairwise/edges';
import { firstChoicesOf, pairwiseModelOf, type PairwiseModel } from '../pairwise/pair-costs';
import { Survey, type Subject } from '../survey';
import type { Verdict } from '../verdict';
import { triangleCosts, findAmong, refuseAtAGlance, wrongTriangle } from './wrong-triangle';

export interface Camps {
  /** By choice: 0 or 1. */
  readonly camp: Uint8Array;
  /** The cost of two choices of one camp. */
  readonly within: number;
  /**
   * By choice of camp 1: its cost with each choice of camp 0. They are all the same, unless camp 1
   * holds values of only one variable.
   */
  readonly across: Float64Array;
}

export interface TwoCampsStructure extends PairwiseModel {
  /** None if there is no triangle. */
  readonly camps?: Camps;
}

/**
 * Decides whether every triangle has the model's least pair cost once or three times, and its other
 * two costs equal, in linear time. That takes in {>, 0} of Max-CSP.
 */
export function recogniseTwoCamps(subject: Subject): Verdict<TwoCampsStructure> {
  const survey = Survey.of(subject);
  const refusal = refuseAtAGlance(survey, 'two-camps');
  if (refusal) return refusal;
  const model = survey.once(pairwiseModelOf);
  const anchor = [...survey.once(firstChoicesOf).subarray(0, 3)];
  if (anchor.length < 3) return { status: 'in', structure: model };
  const listed = survey.once(nonZeroEdgesOf);
  if (listed.status !== 'in') return listed;

  const camps = new CampGuess(model, listed.structure, anchor);
  const misfit = camps.findMisfit();
  if (!misfit) return { status: 'in', structure: { ...model, camps } };
  // The guess rests on these few choices, so the model on them and the misfit alone is not in the class.
  const triangle = findAmong(
    model,
    [...anchor, ...camps.samples, ...misfit],
    (low, middle, high, least) => low > least || middle < high,
  );
  if (!triangle) throw new Error('internal error: no triangle explains why there are no two camps');
  return wrongTriangle(model, 'two-camps', triangle);
}

/** What the camps must be, if the model is in the class. */
class CampGuess implements Camps {
  readonly camp: Uint8Array;
  readonly within: number;
  readonly across: Float64Array;
  /** Up to two choices of each camp, of different variables. */
  readonly samples: number[];

  constructor(
    private readonly model: PairwiseModel,
    private readonly edges: Edges,
    anchor: number[],
  ) {
    const { variable } = model.choices;
    const within = (this.within = Math.min(...triangleCosts(model, anchor)));
    const [ownRow, nextRow] = [this.costsWith(anchor[0]), this.costsWith(anchor[1])];
    const camp = Uint8Array.from(ownRow, (cost) => Number(cost > within));
    for (let p = anchor[0]; p < anchor[1]; p++)
      camp[p] = camp[anchor[1]] ^ Number(nextRow[p] > within);

    const [few, many] = [0, 1]
      .map((side) => {
        const one = camp.indexOf(side);
        const other = camp.findIndex((own, p) => own === side && variable[p] !== variable[one]);
        return [one, other].filter((p) => p >= 0);
      })
      .sort((a, b) => a.length - b.length);
    this.camp = camp.map((side) => side ^ camp[many[0]]);
    this.samples = [...few, ...many];
    const rival = many[Number(variable[many[0]] === variable[few[0]])];
    this.across = this.costsWith(rival);
    if (few.length === 2) this.across.fill(this.across[few[0]]);
  }

  /** Two choices that do not cost what the camps say. */
  findMisfit(): number[] | undefined {
    const { camp, edges } = this;
    const { start, variable } = this.model.choices;
    const lower = edges.cost.findIndex((cost) => cost < this.within);
    if (lower >= 0) return [edges.first[lower], edges.second[lower]];
    /** By choice: its edges within its camp and, in camp 1, across. */
    const listed = new Int32Array(camp.length);
    for (let edge = 0; edge < edges.cost.length; edge++) {
      const p = edges.first[edge];
      const q = edges.second[edge];
      if (!this.fits(p, q, edges.cost[edge])) return [p, q];
      if (camp[p] >= camp[q]) listed[p]++;
      if (camp[q] >= camp[p]) listed[q]++;
    }

    // The pairs that are not listed cost 0, and are checked by counting.
    const sizes = new Int32Array(2);
    for (const side of camp) sizes[side]++;
    for (let x = 0; x < start.length - 1; x++) {
      for (let p = start[x]; p < start[x + 1]; p++) sizes[camp[p]]--;
      for (let p = start[x]; p < start[x + 1]; p++) {
        const isFreeAcross = camp[p] === 0 || (this.across[p] === 0 && this.within < 0);
        const due = (this.within === 0 ? 0 : sizes[camp[p]]) + (isFreeAcross ? 0 : sizes[0]);
        if (listed[p] === due) continue;
        return [
          p,
          this.costsWith(p).findIndex((cost, q) => variable[q] !== x && !this.fits(p, q, cost)),
        ];
      }
      for (let p = start[x]; p < start[x + 1]; p++) sizes[camp[p]]++;
    }
    return undefined;
  }

  private fits(p: number, q: number, cost: number): boolean {
    const { camp, within } = this;
    if (camp[p] === camp[q]) return cost === within;
    return cost > within && cost === this.across[camp[p] === 1 ? p : q];
  }

  private costsWith(p: number): Float64Array {
    return costsWith(this.edges, p, this.model.choices.variable.length);
  }
}
