/** MaxSAT: `p cnf`, `p wcnf`, and the format of the evaluations since 2022, which has no header. */
import { GrowableArray, ModelBuilder, range, type Cost, type Rational } from '@vcsp/core';
import { END_OF_FORMULA } from '../dimacs/cnf';
import { peekPastComments } from '../dimacs/lines';
import { excerpt } from '../errors';
import { Scanner } from '../input/scanner';
import type { Input } from '../input/source';
import {
  declareFromOne,
  locateErrors,
  mostVariables,
  type FileInstance,
  type MarkTerm,
  type ModelReadOptions,
} from '../model-source';

interface Header {
  readonly isWeighted: boolean;
  readonly variableCount?: number;
  readonly clauseCount?: number;
  readonly top?: Rational;
}

interface Clauses {
  /** Each clause ends with a 0. */
  readonly literals: Int32Array;
  /** By clause. `Infinity` for a hard one. */
  readonly weights: readonly Cost[];
  readonly offsets: Int32Array;
}

const [HARD, PROBLEM] = Array.from('hp', (letter) => letter.charCodeAt(0));
const LOWER_CASE = 32;

/**
 * The cost is the weight of the clauses that are false; in a `p cnf` file each weighs 1. Variables
 * are called by their numbers from 1, and have the values 0 and 1. A weight, or a total, that
 * reaches the top weight is forbidden.
 *
 * @throws FormatError
 */
export function readMaxSat(input: Input, { file, precision }: ModelReadOptions = {}): FileInstance {
  const scanner = new Scanner(input, file);
  return locateErrors(scanner, (markTerm) => {
    if (scanner.atEnd()) throw scanner.endsBefore('a clause');
    const header = readHeader(scanner);
    const clauses = readClauses(scanner, header);
    const variableCount =
      header.variableCount ??
      clauses.literals.reduce((most, literal) => Math.max(most, Math.abs(literal)), 0);
    const model = new ModelBuilder({ precision, limit: header.top });
    declareFromOne(model, variableCount, range(0, 1));
    addClauses(model, variableCount, clauses, markTerm);
    return model.build();
  });
}

function readHeader(scanner: Scanner): Header {
  if ((peekPastComments(scanner) | LOWER_CASE) !== PROBLEM) return { isWeighted: true };
  scanner.skipWord('p');
  const kind = scanner.word('the kind of problem');
  if (!/^w?cnf$/i.test(kind))
    throw scanner.error(`the problem is ${excerpt(kind)}, not "cnf" or "wcnf"`, 'unsupported');
  const header = {
    isWeighted: kind.length > 3,
    variableCount: scanner.integer('a number of variables', 0, mostVariables(scanner)),
    clauseCount: scanner.count('a number of clauses'),
  };
  if (!header.isWeighted || scanner.atEndOfLine()) return header;
  scanner.number('the top weight');
  return { ...header, top: scanner.exact() };
}

function readClauses(scanner: Scanner, header: Header): Clauses {
  const { isWeighted, variableCount = mostVariables(scanner), clauseCount, top } = header;
  const roughTop = top?.toNumber() ?? Infinity;
  const hasMore = (): boolean => {
    const next = peekPastComments(scanner);
    return next >= 0 && next !== END_OF_FORMULA;
  };
  const readWeight = (): Cost => {
    if ((scanner.peek() | LOWER_CASE) === HARD) {
      if (scanner.oneOf(['h', 'H'], '') >= 0) return Infinity;
      scanner.position = scanner.start;
    }
    const weight = scanner.number('a weight');
    if (weight < 0) throw scanner.error(`the weight ${excerpt(scanner.text())} is negative`);
    if (weight <= Number.MAX_SAFE_INTEGER) return weight < roughTop ? weight : Infinity;
    // Past 2^53, doubles cannot tell a weight from the top just above it.
    const exact = scanner.exact();
    return top && exact.compare(top) >= 0 ? Infinity : exact;
  };

  const literals = new GrowableArray(Int32Array);
  const offsets = new GrowableArray(Int32Array);
  const weights: Cost[] = [];
  while (hasMore()) {
    offsets.push((scanner.start = scanner.position));
    if (weights.length === clauseCount)
      throw scanner.error(`there are more clauses than the ${clauseCount} declared`);
    weights.push(isWeighted ? readWeight() : 1);
    for (let literal = 1; literal !== 0;) {
      if (hasMore()) literal = scanner.integer('a literal', -variableCount, variableCount);
      else if (isWeighted) throw scanner.endsBefore('the 0 that ends the clause');
      else literal = 0;
      literals.push(literal);
    }
  }
  if (clauseCount !== undefined && weights.length < clauseCount)
    throw scanner.endsBefore(`clause ${weights.length + 1} of ${clauseCount}`);
  return { literals: literals.view(), weights, offsets: offsets.view() };
}

/** A clause is a table with one exception. One that always holds is left out. */
function addClauses(
  model: ModelBuilder,
  variableCount: number,
  { literals, weights, offsets }: Clauses,
  markTerm: MarkTerm,
): void {
  /** By variable: the latest clause that has it, from 1, with the literal's sign. */
  const seenIn = new Int32Array(variableCount);
  const scope: number[] = [];
  const tuples: number[] = [];
  const soft = { default: 0, tuples, costs: [1] };
  const hard = { default: 0, tuples, costs: [Infinity] };
  for (let clause = 0, at = 0; clause < weights.length; clause++, at++) {
    let alwaysHolds = false;
    scope.length = tuples.length = 0;
    for (; literals[at] !== 0; at++) {
      const variable = Math.abs(literals[at]) - 1;
      const stamp = Math.sign(literals[at]) * (clause + 1);
      if (seenIn[variable] === stamp) continue;
      alwaysHolds ||= seenIn[variable] === -stamp;
      seenIn[variable] = stamp;
      scope.push(variable);
      tuples.push(stamp < 0 ? 1 : 0);
    }
    if (alwaysHolds) continue;
    markTerm(offsets[clause]);
    if (weights[clause] === Infinity) model.table(scope, hard);
    else model.table(scope, soft, { weight: weights[clause] });
  }
}
