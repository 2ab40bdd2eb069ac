import { eliminationOrder, type EliminationHeuristic } from '@vcsp/graphs';
import { choiceModelOf, Survey, type ChoiceModel, type Subject } from '../survey';
import type { Verdict } from '../verdict';
import type { EliminationPlan } from './plan';
import { planSteps } from './planning';
import { Scopes } from './scopes';
import type { Budget } from './steps';

export interface NarrowOptions {
  /** For all the tables together, in megabytes. No more than 8192 are used. Default: 256. */
  readonly memoryLimit?: number;
  /** The most additions that a plan may take. Default: any number. */
  readonly maxWork?: number;
}

/** Keeps the position of a cell within 31 bits. */
const MAX_MEGABYTES = 8192;
const CELLS_IN_MEGABYTE = 2 ** 17;
/** A plan of this many additions, for a start and for each term, is not worth improving. */
const CHEAP = { start: 2 ** 21, term: 2 ** 9 };

/**
 * Looks for an order of the constraint graph, or of the incidence graph, in which bucket elimination
 * fits the memory limit. The orders are heuristic, so a failure is usually `undecided`.
 */
export function recogniseNarrow(
  subject: Subject,
  options: NarrowOptions = {},
): Verdict<EliminationPlan> {
  const { memoryLimit = 256, maxWork = Infinity } = options;
  const megabytes = Math.min(memoryLimit, MAX_MEGABYTES);
  const survey = Survey.of(subject);
  const budget = { cells: megabytes * CELLS_IN_MEGABYTE, work: maxWork };
  const trials = new Trials(survey, survey.once(choiceModelOf), budget);
  const isTooDense = trials.tryConstraintGraph();
  const hasWideTerms = trials.tryIncidenceGraph();
  if (trials.best) return { status: 'in', structure: trials.best };
  const status = isTooDense && !hasWideTerms ? 'out' : 'undecided';
  return { status, witness: { kind: 'too-wide', megabytes } };
}

class Trials {
  best?: EliminationPlan;
  private readonly scopes: Scopes;

  constructor(
    { network }: Survey,
    private readonly model: ChoiceModel,
    private budget: Budget,
  ) {
    this.scopes = new Scopes(network, model.choices);
  }

  /** Returns whether it is proved that no order fits. */
  tryConstraintGraph(): boolean {
    const { sizes, widest } = this.scopes;
    const smallest = sizes.reduce(
      (least, size) => (size > 1 && size < least ? size : least),
      Infinity,
    );
    const maxWidth = this.widthFor(smallest);
    if (widest > maxWidth + 1) return true;
    const none = new Int32Array();
    const outcome = this.tryHeuristic(none, 'min-fill', maxWidth);
    if (outcome === 'too-dense') return true;
    // A grid or a chain in time is often listed in a better order than the heuristics find.
    if (!this.isSettled) this.tryOrder(none, this.model.variables);
    if (!this.isSettled && outcome === 'found') this.tryHeuristic(none, 'min-degree', maxWidth);
    return false;
  }

  /** Returns whether it differs from the constraint graph. */
  tryIncidenceGraph(): boolean {
    if (this.scopes.widest <= 2) return false;
    if (!this.isSettled) this.tryHeuristic(this.scopes.wideTerms(), 'min-fill', this.widthFor(2));
    return true;
  }

  private get isSettled(): boolean {
    const cheap = CHEAP.start + CHEAP.term * this.scopes.arities.length;
    return this.best !== undefined && this.best.work <= cheap;
  }

  /** The most axes of this size that a table within the budget can have. */
  private widthFor(size: number): number {
    let width = 0;
    for (let cells = size; cells <= this.budget.cells; cells *= size) width++;
    return width;
  }

  private tryHeuristic(
    nodeTerms: Int32Array,
    heuristic: EliminationHeuristic,
    maxWidth: number,
  ): 'found' | 'not-found' | 'too-dense' {
    const result = eliminationOrder(this.scopes.graph(nodeTerms), { heuristic, maxWidth });
    if (result.status === 'found') this.tryOrder(nodeTerms, result.order);
    if (result.status === 'too-wide' && result.proved) return 'too-dense';
    return result.status === 'found' ? 'found' : 'not-found';
  }

  private tryOrder(nodeTerms: Int32Array, order: Int32Array): void {
    const plan = planSteps(this.model, this.scopes, nodeTerms, order, this.budget);
    if (!plan) return;
    this.best = plan;
    this.budget = { ...this.budget, work: plan.work - 1 };
  }
}
