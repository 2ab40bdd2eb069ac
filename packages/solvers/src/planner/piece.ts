import { independentParts, networkOfParts, type CostNetwork, type Parts } from '@vcsp/core';
import type { Witness } from '@vcsp/recognisers';
import { floorOf } from '../network/cost-ranges';

const SHARES = 8;

interface Run {
  readonly parts: Parts;
  readonly from: number;
  readonly to: number;
}

/** Where a network came from that is what a method left of a piece. */
interface Origin {
  /** By variable: the model's index for it. */
  readonly variables: Int32Array;
  /** The model's variables in that piece. */
  readonly all: Int32Array;
}

/** A run of independent parts of a network, as one of its own; at first, the whole model. */
export class Piece {
  readonly network: CostNetwork;
  private knownFloor?: number;
  private knownParts?: Parts;

  constructor(
    private readonly whole: CostNetwork,
    private readonly run?: Run,
    private readonly origin?: Origin,
  ) {
    this.network = run ? networkOfParts(whole, run.parts, run.from, run.to) : whole;
  }

  /** A lower bound on its optimum. */
  get floor(): number {
    return (this.knownFloor ??= floorOf(this.network));
  }

  get partCount(): number {
    return this.span.to - this.span.from;
  }

  private get span(): Run {
    if (this.run) return this.run;
    const parts = (this.knownParts ??= independentParts(this.whole));
    return { parts, from: 0, to: parts.count };
  }

  /** For a piece of two or more parts: runs of at most an eighth of its size, or of one larger part. */
  split(): Piece[] {
    const { parts, from, to } = this.span;
    const sizeBefore = (part: number): number => parts.termStart[part] + parts.variableStart[part];
    const most = (sizeBefore(to) - sizeBefore(from)) / SHARES;
    const pieces: Piece[] = [];
    for (let first = from, end = from + 1; end <= to; end++) {
      if (end < to && sizeBefore(end + 1) - sizeBefore(first) <= most) continue;
      pieces.push(new Piece(this.whole, { parts, from: first, to: end }, this.origin));
      first = end;
    }
    return pieces;
  }

  /** What is left of it once some variables are settled: a network on these of its variables. */
  remainder(network: CostNetwork, variables: Int32Array): Piece {
    return new Piece(network, undefined, {
      variables: variables.map((own) => this.wholeVariable(own)),
      all: this.wholeConflict(),
    });
  }

  /** The whole model's index for one of this piece's variables. */
  wholeVariable(variable: number): number {
    const { run, origin } = this;
    const own = run ? run.parts.variables[run.parts.variableStart[run.from] + variable] : variable;
    return origin ? origin.variables[own] : own;
  }

  /** Not for a remainder. */
  wholeTerm(term: number): number {
    const { run } = this;
    return run ? run.parts.terms[run.parts.termStart[run.from] + term] : term;
  }

  /** By default, all its variables. A conflict in a remainder rests on the variables that were settled. */
  wholeConflict(variables: Int32Array = this.network.sizes.map((_, own) => own)): Int32Array {
    return this.origin?.all ?? variables.map((own) => this.wholeVariable(own));
  }

  /** Not for a remainder. */
  wholeWitness(witness: Witness): Witness {
    if (!this.run) return witness;
    // Every kind of witness keeps its indices of variables and terms under these three names.
    return Object.assign(
      { ...witness },
      'variables' in witness && {
        variables: witness.variables.map((own) => this.wholeVariable(own)),
      },
      'terms' in witness && { terms: witness.terms.map((own) => this.wholeTerm(own)) },
      'term' in witness && { term: this.wholeTerm(witness.term) },
    );
  }
}
