import { GrowableArray, type Cost, type ModelBuilder } from '@vcsp/core';

/** Large enough to spread the cost of a call, small enough to stay in the processor's cache. */
const BATCH_CELLS = 2 ** 13;

/** Hands runs of dense tables of one shape to the builder in bulk. Flush before adding other terms. */
export class TableBatch {
  readonly costs = new GrowableArray(Float64Array);
  private readonly scopes: number[] = [];
  private shape: readonly number[] = [];

  constructor(
    private readonly model: ModelBuilder,
    private readonly sizes: Int32Array,
    /** Of every table. */
    private readonly weight: Cost = 1,
  ) {}

  /** Begins a table. Append its cells to `costs`. */
  start(scope: readonly number[]): void {
    const { shape, sizes } = this;
    let fits = scope.length === shape.length && scope.length > 0 && this.costs.length < BATCH_CELLS;
    for (let place = 0; fits && place < scope.length; place++)
      fits = sizes[scope[place]] === shape[place];
    if (!fits) {
      this.flush();
      this.shape = scope.map((variable) => sizes[variable]);
    }
    for (let place = 0; place < scope.length; place++) this.scopes.push(scope[place]);
  }

  add(scope: readonly number[], cells: Float64Array): void {
    this.start(scope);
    this.costs.reserve(cells.length);
    this.costs.items.set(cells, this.costs.length);
    this.costs.length += cells.length;
  }

  flush(): void {
    const { model, scopes, costs, weight } = this;
    const arity = this.shape.length;
    if (scopes.length > 0) {
      const weights = weight === 1 ? undefined : Array<Cost>(scopes.length / arity).fill(weight);
      model.tables({ arity, scopes, costs: costs.view(), weights });
    } else if (costs.length > 0) {
      model.table([], costs.view(), { weight });
    }
    scopes.length = costs.length = 0;
  }
}
