import { arityOf, groupByPair, tabulate, type CostNetwork, type Pairs } from '@vcsp/core';
import { listChoices, type Choices } from './choices';
import type { WideTerm } from './verdict';

/** What is left of a model once the terms on two or more variables are set aside. */
export interface ChoiceModel {
  /** All of them, in order. One without a choice has had all its values forbidden. */
  readonly variables: Int32Array;
  readonly choices: Choices;
  /** The sum of the terms on no variable. */
  readonly constant: number;
}

/** Every recogniser takes either. */
export type Subject = CostNetwork | Survey;

/** A network, and what has been worked out about it. Give one to several recognisers to share that work. */
export class Survey {
  private readonly known = new Map<unknown, unknown>();

  constructor(readonly network: CostNetwork) {}

  static of(subject: Subject): Survey {
    return subject instanceof Survey ? subject : new Survey(subject);
  }

  /** Calls `derive` only the first time. */
  once<T>(derive: (survey: Survey) => T): T {
    if (!this.known.has(derive)) this.known.set(derive, derive(this));
    return this.known.get(derive) as T;
  }
}

/** The first term on more than two variables. */
export function wideTermOf({ network: { terms } }: Survey): WideTerm | undefined {
  for (let term = 0; term < terms.count; term++) {
    if (arityOf(terms, term) > 2) return { kind: 'wide-term', term };
  }
  return undefined;
}

export function pairsOf({ network }: Survey): Pairs {
  return groupByPair(network);
}

export function choiceModelOf({ network }: Survey): ChoiceModel {
  const { terms, functions } = network;
  let constant = 0;
  for (let term = 0; term < terms.count; term++) {
    if (arityOf(terms, term) > 0) continue;
    constant += terms.weight[term] * tabulate(functions, terms.fn[term], 0)[0];
  }
  const variables = network.sizes.map((_, variable) => variable);
  return { variables, choices: listChoices(network), constant };
}
