import type { Cost, Sense } from '../costs/cost';
import { ScaledCosts } from '../costs/scaled-costs';
import { invalid, ModelError, quote } from '../errors';
import type { Instance } from '../instance';
import { MODEL_LIMITS } from '../limits';
import { cellCount, FunctionKind } from '../terms/network';
import { Domain, range, type Value } from '../variables/domain';
import type { Variable, VariableArray, VariableRef } from '../variables/handles';
import { checkIndex, positionOf } from '../variables/variables';
import { callOnEveryCount, checkPairs, countingKeys } from './counts';
import { differenceCosts } from './differences';
import { checkArity, Draft } from './draft';
import { checkOptions, finish, type ModelOptions } from './finish';
import type {
  BulkTables,
  CountedPairs,
  Exceptions,
  IndexedExceptions,
  IndexedPairs,
  SharedTable,
  TableCosts,
  Weighted,
} from './inputs';
import { callOnEveryTuple, storeDense, storeTable } from './tables';

/**
 * States a model: declare variables, add terms, then `build`. The objective is the sum of the
 * terms. Every method throws a `ModelError` that names the term or variable at fault.
 */
export class ModelBuilder {
  private readonly draft = new Draft();
  private readonly scaled: ScaledCosts;
  private readonly shared = new WeakMap<SharedTable, number>();
  /** By arity: room for a shape. */
  private readonly shapes = Array.from({ length: 9 }, (_, arity) => Array<number>(arity).fill(0));

  constructor(private readonly options: ModelOptions = {}) {
    checkOptions(options);
    this.scaled = new ScaledCosts(this.sense);
  }

  get sense(): Sense {
    return this.options.sense ?? 'minimise';
  }

  /** How many terms were added, which is the number that the next will have. */
  get termCount(): number {
    return this.draft.termCount;
  }

  variable<const T extends Value>(name: string, values: readonly T[] | Domain<T>): Variable<T> {
    const domain = domainOf(name, values);
    return { index: this.draft.variables.addNamed('single', name, 1, domain), name, domain };
  }

  /** Declares `name[0]` to `name[count − 1]`, without an object or a string for each. */
  variables<const T extends Value>(
    name: string,
    count: number,
    values: readonly T[] | Domain<T>,
  ): VariableArray<T> {
    const first = this.draft.variables.addNamed('array', name, count, domainOf(name, values));
    return this.arrayAt(first, count);
  }

  /** Declares variables that are called by their index, with the values 0 to size − 1. */
  numberedVariables(sizes: ArrayLike<number>): VariableArray<number> {
    return this.arrayAt(this.draft.variables.addNumbered(sizes), sizes.length);
  }

  /** Declares variables that are called by their index plus 1. */
  ordinalVariables<const T extends Value>(
    count: number,
    values: readonly T[] | Domain<T>,
  ): VariableArray<T> {
    const domain = domainOf(String(this.draft.variables.count + 1), values);
    return this.arrayAt(this.draft.variables.addOrdinal(count, domain), count);
  }

  /** The variable declared under this name, if any. */
  find(name: string): Variable | undefined {
    const index = this.draft.variables.indexOf(name);
    return index < 0 ? undefined : this.resolve(index);
  }

  /** The name and values of a variable of this model. */
  resolve(variable: VariableRef): Variable {
    const { variables } = this.draft;
    const index = this.indexOf(variable);
    return { index, name: variables.name(index), domain: variables.domain(index) };
  }

  constant(cost: Cost): this {
    return this.table([], [cost]);
  }

  /** Adds a table on any variables. One may appear twice, and a scope may be used again. */
  table<const Scope extends readonly VariableRef[]>(
    scope: Scope,
    costs: TableCosts<Scope> | SharedTable,
    { weight = 1 }: Weighted = {},
  ): this {
    // Readers call this for every term, so it makes no closure and, given indices, no array.
    try {
      const indices = this.indicesOf(scope);
      const fn = this.tableOn(indices, costs as TableCosts | SharedTable);
      this.draft.addTable(fn, indices, weight);
      return this;
    } catch (error) {
      throw this.atThisTerm(error);
    }
  }

  /** Stores a table for `table` to apply many times, at no further cost in time or memory. */
  sharedTable(shape: readonly number[], costs: ArrayLike<Cost> | IndexedExceptions): SharedTable {
    const table = { shape: shape.map((size) => range(1, size).size) };
    this.shared.set(table, storeTable(this.draft.pool, this.scaled, table.shape, costs));
    return table;
  }

  /** Stores a function of x − y as `sharedTable` does, for any variables with the same values as these. */
  sharedDifference(
    x: VariableRef<number>,
    y: VariableRef<number>,
    cost: (difference: number) => Cost,
  ): SharedTable {
    const scope = [this.indexOf(x), this.indexOf(y)];
    const table = { shape: this.shapeOf(scope).slice() };
    this.shared.set(table, this.differenceOn(scope[0], scope[1], cost));
    return table;
  }

  /** Adds many tables from flat arrays. */
  tables({ arity, scopes, costs, weights }: BulkTables): this {
    const { draft, scaled } = this;
    const count = this.startBulk(arity, scopes, weights);
    if (count === 0) return this;
    return this.adding(() => {
      const scope = Array.from({ length: arity }, (_, place) => this.indexOf(scopes[place]));
      const shape = this.shapeOf(scope).slice();
      const cells = cellCount(shape);
      if (costs.length !== cells && costs.length !== count * cells) {
        throw invalid(
          `${costs.length} costs are neither one table of ${cells} nor ${count} of them`,
        );
      }
      for (let term = 0, fn = 0; term < count; term++) {
        for (let place = 0; place < arity; place++)
          scope[place] = this.indexOf(scopes[term * arity + place]);
        this.checkShape(scope, shape);
        if (term * cells < costs.length) {
          scaled.read(costs, term * cells, (term + 1) * cells);
          fn = draft.pool.addScaled(FunctionKind.Dense, shape, scaled);
        }
        draft.addTable(fn, scope, weights ? weights[term] : 1);
      }
    });
  }

  /** Adds a function of x − y, for variables with numeric values. */
  difference(
    x: VariableRef<number>,
    y: VariableRef<number>,
    cost: (difference: number) => Cost,
    { weight = 1 }: Weighted = {},
  ): this {
    return this.adding(() => this.differences([this.indexOf(x), this.indexOf(y)], cost, [weight]));
  }

  /** Adds the same function of x − y for many pairs: `scopes` holds the indices x, y, x, y, … */
  differences(
    scopes: ArrayLike<number>,
    cost: (difference: number) => Cost,
    weights?: ArrayLike<Cost>,
  ): this {
    const { draft } = this;
    const count = this.startBulk(2, scopes, weights);
    const stored = new Map<Domain, Map<Domain, number>>();
    const scope = [0, 0];
    return this.adding(() => {
      for (let term = 0; term < count; term++) {
        const x = (scope[0] = this.indexOf(scopes[2 * term]));
        const y = (scope[1] = this.indexOf(scopes[2 * term + 1]));
        const weight = weights ? weights[term] : 1;
        let byDomain = stored.get(draft.variables.domain(x));
        if (!byDomain)
          stored.set(draft.variables.domain(x), (byDomain = new Map<Domain, number>()));
        let fn = byDomain.get(draft.variables.domain(y));
        if (fn === undefined)
          byDomain.set(draft.variables.domain(y), (fn = this.differenceOn(x, y, cost)));
        if (x === y) this.table([], [cost(0)], { weight });
        else draft.addTerm(fn, scope, weight);
      }
    });
  }

  /**
   * Adds a function of how many of the (variable, value) pairs hold. An array gives the cost of
   * each count from 0 up to the number of distinct variables.
   */
  count(
    pairs: CountedPairs,
    cost: ((count: number) => Cost) | ArrayLike<Cost>,
    { weight = 1 }: Weighted = {},
  ): this {
    const { draft, scaled } = this;
    return this.adding(() => {
      const { scope, keys } = countingKeys(this.indexPairs(pairs), draft.variables.sizes.items);
      checkArity(scope.length);
      const length = scope.length + 1;
      const costs = typeof cost === 'function' ? callOnEveryCount(length, cost) : cost;
      if (costs.length < length) {
        throw invalid(`${costs.length} costs were given for the counts 0 to ${scope.length}`);
      }
      const fn = draft.pool.addScaled(FunctionKind.Counting, keys, scaled.read(costs, 0, length));
      draft.addTerm(fn, scope, weight);
    });
  }

  /**
   * A hint that the terms will come to take about `factor` times the room that they do now, but no more
   * than `most` further numbers of any one kind. It saves copying them as they grow.
   */
  expectGrowth(factor: number, most: number): void {
    this.draft.expectGrowth(factor, Math.min(most, MODEL_LIMITS.costs));
  }

  /** The model so far. The builder can go on, and does not change instances it has built. */
  build(): Instance {
    return finish(this.draft, this.options);
  }

  /** Runs `add`, and puts the number of the term it was adding on any error. */
  private adding(add: () => unknown): this {
    try {
      add();
      return this;
    } catch (error) {
      throw this.atThisTerm(error);
    }
  }

  private atThisTerm(error: unknown): unknown {
    if (!(error instanceof ModelError)) return error;
    return new ModelError(error.code, error.reason, this.draft.termCount);
  }

  private startBulk(arity: number, scopes: ArrayLike<number>, weights?: ArrayLike<Cost>): number {
    const count = scopes.length / arity;
    if (!Number.isInteger(arity) || arity < 1 || !Number.isInteger(count)) {
      throw invalid(`${scopes.length} variables do not make scopes of ${arity}`);
    }
    if (weights && weights.length !== count) {
      throw invalid(`${weights.length} weights were given for ${count} terms`);
    }
    this.draft.reserve(count, arity);
    return count;
  }

  private tableOn(scope: readonly number[], costs: TableCosts | SharedTable): number {
    const { pool } = this.draft;
    if (costs instanceof Float64Array)
      return storeDense(pool, this.scaled, this.shapeOf(scope), costs);
    const stored = this.shared.get(costs as SharedTable);
    if (stored !== undefined) {
      this.checkShape(scope, (costs as SharedTable).shape);
      return stored;
    }
    if (typeof costs === 'function') {
      costs = callOnEveryTuple(this.domainsOf(scope), costs);
    } else if (Object(costs) !== costs) {
      throw invalid(`${quote(costs)} is not a table`);
    } else if ('exceptions' in costs) {
      costs = this.indexExceptions(scope, costs);
    } else if ('shape' in costs) {
      throw invalid('the shared table belongs to another model');
    }
    return storeTable(pool, this.scaled, this.shapeOf(scope), costs);
  }

  private indexExceptions(scope: readonly number[], table: Exceptions): IndexedExceptions {
    const tuples: number[] = [];
    const costs: Cost[] = [];
    for (const [values, cost] of table.exceptions) {
      if (values.length !== scope.length) {
        throw invalid(
          `exception ${costs.length} has ${values.length} values for ${scope.length} variables`,
        );
      }
      values.forEach((value, place) =>
        tuples.push(positionOf(this.draft.variables, scope[place], value)),
      );
      costs.push(cost);
    }
    return { default: table.default, tuples, costs };
  }

  private indexPairs(pairs: CountedPairs): IndexedPairs {
    const { variables } = this.draft;
    if (!(Symbol.iterator in pairs)) return checkPairs(pairs, variables);
    const indices: number[] = [];
    const positions: number[] = [];
    for (const [variable, value] of pairs) {
      const index = this.indexOf(variable);
      indices.push(index);
      positions.push(positionOf(variables, index, value));
    }
    return { variables: indices, positions };
  }

  private differenceOn(x: number, y: number, cost: (difference: number) => Cost): number {
    const { pool, variables } = this.draft;
    const [first, second] = [x, y].map((variable) => {
      const domain = variables.domain(variable);
      if (domain.isNumeric()) return domain;
      throw invalid(`${quote(variables.name(variable))} has values that are not numbers`);
    });
    const { kind, costs } = differenceCosts(first, second, cost);
    return pool.addScaled(kind, [first.size, second.size], this.scaled.read(costs));
  }

  /** The scope itself, if it holds only indices. */
  private indicesOf(scope: readonly VariableRef[]): readonly number[] {
    const { count } = this.draft.variables;
    for (let place = 0; place < scope.length; place++) {
      const variable = scope[place];
      if (typeof variable !== 'number' || variable >>> 0 !== variable || variable >= count)
        return this.resolveAll(scope);
    }
    return scope as readonly number[];
  }

  private resolveAll(scope: readonly VariableRef[]): number[] {
    return scope.map((variable) => this.indexOf(variable));
  }

  private domainsOf(scope: readonly number[]): Domain[] {
    return scope.map((variable) => this.draft.variables.domain(variable));
  }

  private indexOf(variable: VariableRef): number {
    const { variables } = this.draft;
    if (typeof variable === 'number') return checkIndex(variables, variable);
    // Callers without types may pass a name, or nothing at all.
    const { index, name } = Object(variable) as Partial<Variable>;
    if (
      name !== undefined &&
      index !== undefined &&
      index < variables.count &&
      variables.name(index) === name
    )
      return index;
    throw invalid(`${quote(name ?? variable)} is not a variable that this builder returned`);
  }

  /** The next call may overwrite it. */
  private shapeOf(scope: readonly number[]): readonly number[] {
    const { variables } = this.draft;
    const shape = scope.length < this.shapes.length ? this.shapes[scope.length] : scope.slice();
    for (let place = 0; place < scope.length; place++)
      shape[place] = variables.sizeOf(scope[place]);
    return shape;
  }

  private checkShape(scope: readonly number[], shape: readonly number[]): void {
    const { variables } = this.draft;
    let fits = scope.length === shape.length;
    for (let place = 0; fits && place < scope.length; place++)
      fits = variables.sizeOf(scope[place]) === shape[place];
    if (fits) return;
    throw invalid(
      `a table of ${shape.join(' × ')} does not fit variables of ${this.shapeOf(scope).join(' × ')} values`,
    );
  }

  private arrayAt<T extends Value>(first: number, count: number): VariableArray<T> {
    const at = (offset: number): Variable<T> => {
      if (offset >>> 0 !== offset || offset >= count) {
        throw invalid(`there is no variable ${offset} in an array of ${count}`);
      }
      return this.resolve(first + offset) as Variable<T>;
    };
    return { first, count, at };
  }
}

function domainOf<T extends Value>(name: string, values: readonly T[] | Domain<T>): Domain<T> {
  try {
    return values instanceof Domain ? values : Domain.of(values);
  } catch (error) {
    throw error instanceof ModelError
      ? new ModelError(error.code, `variable ${quote(name)}: ${error.reason}`)
      : error;
  }
}
