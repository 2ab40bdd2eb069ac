import {
  GrowableArray,
  range,
  type Cost,
  type IndexedExceptions,
  type ModelBuilder,
  type SharedTable,
} from '@vcsp/core';
import { ReusedScopes } from '../reused';

/** Up to this many literals, the table of each pattern of signs is stored once. */
const MAX_SHARED = 10;

/** Adds clauses, each as a table with one exception. Declares variables as they are needed. */
export class ClauseAdder {
  /** By variable: the latest clause that has it, from 1, with the literal's sign. */
  private readonly seenIn = new GrowableArray(Int32Array);
  private readonly variables = new GrowableArray(Int32Array);
  private readonly scopes = new ReusedScopes();
  /** By a 1, the signs as bits, and a bit for being hard. */
  private readonly tables = Array.from(
    { length: 4 << MAX_SHARED },
    (): SharedTable | undefined => undefined,
  );
  private readonly weighted: { weight: Cost } = { weight: 1 };
  private readonly values = range(0, 1);
  private clause = 1;
  private alwaysHolds = false;

  constructor(private readonly model: ModelBuilder) {}

  /** Makes sure of the variables 1 to `count`. */
  declare(count: number): void {
    const { seenIn } = this;
    this.model.ordinalVariables(count - seenIn.length, this.values);
    seenIn.reserve(count - seenIn.length);
    seenIn.length = count;
  }

  addLiteral(literal: number): void {
    const { seenIn, variables } = this;
    const variable = Math.abs(literal) - 1;
    if (variable >= seenIn.length) this.declare(variable + 1);
    const stamp = literal < 0 ? -this.clause : this.clause;
    const seen = seenIn.items[variable];
    if (seen === stamp) return;
    if (seen === -stamp) this.alwaysHolds = true;
    seenIn.items[variable] = stamp;
    if (variables.length === variables.items.length) variables.reserve(1);
    variables.items[variables.length++] = variable;
  }

  /** `Infinity` makes it hard. One that always holds is left out. */
  endClause(weight: Cost): void {
    const { variables, weighted } = this;
    if (!this.alwaysHolds) {
      const isHard = weight === Infinity;
      const scope = this.scopes.copy(variables.items, 0, variables.length);
      weighted.weight = isHard ? 1 : weight;
      this.model.table(scope, this.tableOf(scope, isHard), weighted);
    }
    this.clause++;
    this.alwaysHolds = false;
    variables.length = 0;
  }

  private tableOf(scope: readonly number[], isHard: boolean): SharedTable | IndexedExceptions {
    if (scope.length > MAX_SHARED) return this.exceptionOf(scope, isHard);
    const seenIn = this.seenIn.items;
    let pattern = 1;
    for (let place = 0; place < scope.length; place++)
      pattern = 2 * pattern + (seenIn[scope[place]] >>> 31);
    return (this.tables[2 * pattern + Number(isHard)] ??= this.model.sharedTable(
      Array<number>(scope.length).fill(2),
      this.exceptionOf(scope, isHard),
    ));
  }

  private exceptionOf(scope: readonly number[], isHard: boolean): IndexedExceptions {
    const tuples = scope.map((variable) => this.seenIn.items[variable] >>> 31);
    return { default: 0, tuples, costs: [isHard ? Infinity : 1] };
  }
}
