/**
 * Sends each independent part of a model to a class that holds it, or else to search.
 *
 * A class of costs takes many parts at once as easily as one, so the whole model is tried first, and
 * a piece that fits none is split along its parts. A million small parts cost one solver call. The
 * general methods come last, and only for single parts, lest they take a part that has a better one.
 */
import type { Instance } from '@vcsp/core';
import { Survey, type Refusal } from '@vcsp/recognisers';
import { narrow } from '../classes/elimination';
import type { Routes } from '../classes/list';
import type { Answer, ExamineOptions, Method, TractableClass } from '../classes/tractable-class';
import { report, type ClassReport } from '../classify';
import { nearMiss } from '../near-miss/near-miss';
import { shrinkByCuts } from '../near-miss/persistence';
import { hasVastPairs } from '../network/sizes';
import { DEFAULT_MEMORY_LIMIT, type SolveOptions } from '../options';
import type { Attempt, Venue } from '../search/attempt';
import { branchAndBound } from '../search/branch-and-bound';
import { localSearch } from '../search/local-search';
import { Clock } from './clock';
import { eliminationAtLast, withRestarts } from './contest';
import { HardParts } from './hard-parts';
import { Journal } from './journal';
import { Ledger } from './ledger';
import { Piece } from './piece';

/** So many parts are eliminated together, if that takes no more than so many additions a term. */
const BATCH = { parts: 32, work: 2 ** 12 };
/** With more work than this, for a start and for each term, a method has to compete with search. */
const AT_ONCE = {
  additions: { start: 2 ** 23, term: 2 ** 12 },
  steps: { start: 2 ** 18, term: 2 ** 8 },
};

/** One piece on its way through the classes. */
interface Visit {
  readonly piece: Piece;
  readonly survey: Survey;
  readonly refusals: Map<TractableClass, Refusal>;
  /** The methods that apply, but take long. */
  readonly rivals: ((venue: Venue) => Attempt)[];
}

export class Planner {
  readonly methods = new Set<Method>();
  readonly ledger: Ledger;
  readonly clock: Clock;
  readonly journal: Journal;
  /** Variables that show the model to be infeasible. */
  conflict?: Int32Array;
  /** Where there is no search: why the first part that fits no class does not. */
  refusals?: ClassReport[];
  recogniseSeconds = 0;
  private readonly pending: Piece[] = [];
  private readonly hard: HardParts;

  constructor(
    private readonly instance: Instance,
    private readonly routes: Routes,
    private readonly options: SolveOptions,
  ) {
    const { memoryLimit = DEFAULT_MEMORY_LIMIT } = options;
    this.journal = new Journal(options.certificate === true);
    this.ledger = new Ledger(instance.sizes.length, instance.cutoff);
    this.clock = new Clock(instance, this.ledger, this.methods, options);
    this.hard = new HardParts(this.ledger, this.clock, this.methods, memoryLimit);
    this.open(new Piece(instance));
  }

  run(): void {
    for (let piece = this.pending.pop(); piece; piece = this.pending.pop()) {
      if (this.clock.isOverdue) return;
      this.route({ piece, survey: new Survey(piece.network), refusals: new Map(), rivals: [] });
      if (this.conflict) return;
    }
    if (!this.clock.isOverdue) this.conflict = this.hard.run()?.wholeConflict();
  }

  private open(piece: Piece): void {
    this.ledger.open(piece);
    this.pending.push(piece);
  }

  private route(visit: Visit): void {
    const { piece } = visit;
    const { special, general, search } = this.routes;
    if (special.some((candidate) => this.isTakenBy(candidate, visit))) return;
    if (piece.partCount > 1) {
      const maxWork = BATCH.work * (piece.network.terms.count + piece.partCount);
      const isBatch = piece.partCount >= BATCH.parts && general.includes(narrow);
      if (isBatch && this.isTakenBy(narrow, visit, maxWork)) return;
      for (const share of piece.split().reverse()) this.open(share);
      this.ledger.close(piece, 0);
    } else if (this.generalFor(piece).some((candidate) => this.isTakenBy(candidate, visit))) {
      return;
    } else if (search === undefined) {
      this.refusals ??= Array.from(visit.refusals, ([candidate, { status, witness }]) =>
        report(this.instance, candidate, { status, witness: piece.wholeWitness(witness) }),
      );
    } else if (search === 'alone' || !this.isShrunk(visit)) {
      const { network } = piece;
      const partial = search === 'contest' ? [localSearch, nearMiss] : [localSearch];
      const { rivals } = visit;
      this.journal.searched(
        piece,
        search === 'alone' ? 'asked' : rivals.length > 0 ? 'slow' : 'classless',
      );
      this.hard.add({
        piece,
        entrants: (venue) => ({
          complete: [branchAndBound(network, venue), ...rivals.map((rival) => rival(venue))],
          partial: partial.map((begin) => begin(network, venue)),
        }),
      });
    }
  }

  /** All but elimination list the pairs of values, which search has no need of. */
  private generalFor({ network }: Piece): readonly TractableClass[] {
    const { general, search } = this.routes;
    return search && hasVastPairs(network) ? general.filter((own) => own === narrow) : general;
  }

  private isTakenBy(candidate: TractableClass, visit: Visit, maxWork?: number): boolean {
    const { clock, ledger, methods } = this;
    const { piece, rivals } = visit;
    const options: ExamineOptions = { ...this.options, maxWork };
    const before = clock.seconds;
    const membership = candidate.examine(visit.survey, options);
    this.recogniseSeconds += clock.seconds - before;
    if (membership.status !== 'in') {
      visit.refusals.set(candidate, membership);
      return false;
    }
    const { method = candidate.method, work = 0, solve } = membership;
    const allowed = ({ start, term }: { start: number; term: number }): number =>
      this.routes.search ? start + term * piece.network.terms.count : Infinity;
    // Elimination gives a proof, and search would not.
    if (maxWork === undefined && !this.options.certificate && work > allowed(AT_ONCE.additions)) {
      rivals.push((venue) => eliminationAtLast(solve, work, venue));
      return false;
    }
    const isNew = !methods.has(method);
    methods.add(method);
    const limits = clock.allowance((bound) => ledger.prove(piece, bound));
    const answer = solve({ ...limits, maxSteps: allowed(AT_ONCE.steps) });
    this.record(piece, answer);
    if (answer.status !== 'given-up') {
      this.journal.solved(piece, candidate, { method, remark: membership.remark }, answer);
      return true;
    }
    if (isNew) methods.delete(method);
    rivals.push((venue) => withRestarts(solve, method, venue));
    return false;
  }

  private record(piece: Piece, answer: Answer): void {
    if (answer.searched) this.methods.add('search');
    if (answer.status === 'infeasible') this.conflict = piece.wholeConflict(answer.conflict);
    if (answer.status === 'stopped') this.ledger.prove(piece, answer.bound);
    if (answer.status !== 'optimal') return;
    this.ledger.place(piece, answer.values);
    this.ledger.close(piece, answer.cost);
  }

  private isShrunk({ piece, survey }: Visit): boolean {
    const left = shrinkByCuts(survey, this.clock.allowance());
    if (!left) return false;
    this.methods.add(left.method).add('search');
    this.journal.shrunk(left.method, piece.network.sizes.length - left.variables.length);
    if (left.constant === Infinity) {
      this.conflict = piece.wholeConflict();
      return true;
    }
    this.ledger.place(piece, left.values);
    this.open(piece.remainder(left.network, left.variables));
    this.ledger.close(piece, left.constant);
    return true;
  }
}
