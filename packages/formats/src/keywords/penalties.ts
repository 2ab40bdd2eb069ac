import type { Cost, IndexedPairs, ModelBuilder } from '@vcsp/core';
import type { Penalty } from './parameters';

/** How far a count or a difference is from what is wanted. Below 0 is as 0. */
export type Violation = (amount: number) => number;

/** Adds terms that cost a penalty for each unit of violation. Values are given by position. */
export class Penalties {
  private readonly sign: number;

  constructor(
    readonly model: ModelBuilder,
    readonly sizes: Int32Array,
    /** A cost that reaches this is forbidden. */
    private readonly ceiling: number,
  ) {
    this.sign = model.sense === 'maximise' ? -1 : 1;
  }

  forbids(penalty: Penalty): boolean {
    return amountOf(penalty) >= this.ceiling;
  }

  count(pairs: IndexedPairs, penalty: Penalty, violation: Violation): void {
    const { entry, weight } = this.price(penalty);
    this.model.count(pairs, (count) => entry(violation(count)), { weight });
  }

  difference([x, y]: readonly number[], penalty: Penalty, violation: Violation): void {
    const { model } = this;
    if ([x, y].every((variable) => model.resolve(variable).domain.range)) {
      const { entry, weight } = this.price(penalty);
      model.difference(x, y, (difference) => entry(violation(difference)), { weight });
    } else {
      this.table([x, y], penalty, ([a, b]) => violation(a - b));
    }
  }

  table(
    scope: readonly number[],
    penalty: Penalty,
    violation: (positions: number[]) => number,
  ): void {
    const { entry, weight } = this.price(penalty);
    const domains = scope.map((variable) => this.model.resolve(variable).domain);
    this.model.table(
      scope,
      (...values) => entry(violation(values.map((value, at) => domains[at].positionOf(value)))),
      { weight },
    );
  }

  /** A value that a variable does not have is passed over. */
  pairsOf(scope: readonly number[], values: readonly number[]): IndexedPairs {
    const variables: number[] = [];
    const positions: number[] = [];
    for (let place = 0; place < scope.length; place++) {
      for (let at = 0; at < values.length; at++) {
        if (values[at] >= this.sizes[scope[place]]) continue;
        variables.push(scope[place]);
        positions.push(values[at]);
      }
    }
    return { variables, positions };
  }

  private price(penalty: Penalty): { entry: Violation; weight: Cost } {
    const { sign, ceiling } = this;
    const amount = amountOf(penalty);
    return {
      entry: (violation) => {
        if (violation <= 0) return 0;
        return violation * amount < ceiling ? sign * violation : Infinity;
      },
      weight: this.forbids(penalty) ? 1 : penalty,
    };
  }
}

function amountOf(penalty: Penalty): number {
  return typeof penalty === 'number' ? penalty : penalty.toNumber();
}
