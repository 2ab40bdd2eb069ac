import {
  choiceModel,
  groupByPair,
  type ChoiceModel,
  type CostNetwork,
  type Pairs,
} from '@vcsp/core';

/** What a recogniser examines: a network, such as an `Instance`, or a survey of one. */
export type Subject = CostNetwork | Survey;

/** A network, and what has been worked out about it. Give one to several recognisers to share that work. */
export class Survey {
  private readonly known = new Map<unknown, unknown>();

  constructor(readonly network: CostNetwork) {}

  /** The subject itself if it is a survey, and otherwise a new one. */
  static of(subject: Subject): Survey {
    return subject instanceof Survey ? subject : new Survey(subject);
  }

  /**
   * What `derive` makes of this survey, worked out at the first call only. The function itself is the
   * key, so pass a named one and not a fresh closure.
   */
  once<T>(derive: (survey: Survey) => T): T {
    if (!this.known.has(derive)) this.known.set(derive, derive(this));
    return this.known.get(derive) as T;
  }
}

export function pairsOf({ network }: Survey): Pairs {
  return groupByPair(network);
}

export function choiceModelOf({ network }: Survey): ChoiceModel {
  return choiceModel(network);
}
