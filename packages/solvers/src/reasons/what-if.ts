import {
  checkedSum,
  choiceModel,
  independentParts,
  ModelError,
  subnetwork,
  userCost,
  withUnaryTerms,
  type CostNetwork,
  type Instance,
  type Rational,
  type Value,
} from '@vcsp/core';
import { minCostFlow } from '@vcsp/graphs';
import { recogniseCrossFree } from '@vcsp/recognisers';
import { countingToFlow } from '@vcsp/reductions';
import { blamingLargestTerm } from '../blame';
import { runOnTarget } from '../classes/graph-calls';
import type { Method } from '../classes/tractable-class';
import { FlowMarginals } from './flow-marginals';
import { Inquiry, type InquiryOptions } from './inquiry';

/** The optimum with the variable at this value. `unknown` means that the time ran out. */
export type Outcome = { readonly value: Value } & (
  | { readonly status: 'optimal'; readonly cost: Rational }
  | { readonly status: 'infeasible' | 'unknown' }
);

export interface WhatIfResult {
  /** For each variable that was asked about, one outcome for each of its values. */
  readonly variables: readonly {
    readonly variable: string;
    readonly outcomes: readonly Outcome[];
  }[];
  readonly methods: readonly Method[];
}

/**
 * The best cost with a variable fixed to a value, for each value of each of these variables. On the flow
 * route that takes one flow, and one search for shortest paths for each variable. Elsewhere the variable's
 * part of the model is solved once for each value.
 *
 * @throws ModelError for an unknown variable or a bad option, or when sums would pass 2^53.
 */
export function whatIf(
  instance: Instance,
  names: readonly string[],
  options: InquiryOptions = {},
): WhatIfResult {
  const inquiry = new Inquiry(instance, options);
  const missing = names.find((name) => instance.variables.indexOf(name) < 0);
  if (missing !== undefined)
    throw new ModelError('invalid', `the model has no variable ${JSON.stringify(missing)}`);
  const parts = independentParts(instance);
  const total = parts.count > 1 && names.length > 0 ? inquiry.optimumOf(instance) : undefined;
  const known = new Map<number, Marginals>();

  /** By value: `Infinity` if it is infeasible, and NaN if that is unknown. */
  const totalsOf = (variable: number): Float64Array => {
    const part = parts.variableStart.findLastIndex((start) => start <= parts.position[variable]);
    if (parts.count > 1 && !Number.isFinite(total))
      return new Float64Array(instance.sizes[variable]).fill(total ?? NaN);
    const marginals =
      known.get(part) ?? marginalsOf(subnetwork(instance, parts, part, part + 1), inquiry);
    known.set(part, marginals);
    const own = marginals(parts.position[variable] - parts.variableStart[part]);
    const rest =
      total === undefined ? 0 : total - own.reduce((least, cost) => Math.min(least, cost));
    return own.map((cost) => cost + rest);
  };
  const variables = names.map((name) => {
    const variable = instance.variables.indexOf(name);
    const outcomes = Array.from(
      blamingLargestTerm(instance, () => totalsOf(variable)),
      (cost, position): Outcome => {
        const value = instance.variables.domain(variable).valueAt(position);
        if (cost < instance.cutoff)
          return { value, status: 'optimal', cost: userCost(instance, cost) };
        return { value, status: Number.isNaN(cost) ? 'unknown' : 'infeasible' };
      },
    );
    return { variable: name, outcomes };
  });
  return { variables, methods: [...inquiry.methods] };
}

type Marginals = (variable: number) => Float64Array;

function marginalsOf(network: CostNetwork, inquiry: Inquiry): Marginals {
  const oneByOne: Marginals = (variable) => solveEachValue(network, variable, inquiry);
  const verdict = recogniseCrossFree(network);
  if (verdict.status !== 'in') return oneByOne;
  const { structure } = verdict;
  const { target, relation } = countingToFlow(structure);
  const flow = runOnTarget(0, inquiry.limits, (limits) => minCostFlow(target, limits));
  inquiry.methods.add('convex-flow');
  if (flow.status !== 'optimal')
    return (variable) =>
      new Float64Array(network.sizes[variable]).fill(flow.status === 'stopped' ? NaN : Infinity);
  const marginals = new FlowMarginals(
    structure,
    target,
    flow,
    checkedSum(relation.offset + flow.cost),
  );
  const merged = new Set(
    structure.merges.flatMap(({ kept }) =>
      kept.map((choice) => structure.choices.variable[choice]),
    ),
  );
  return (variable) =>
    merged.has(variable) ? oneByOne(variable) : marginals.of(variable, network.sizes[variable]);
}

function solveEachValue(whole: CostNetwork, variable: number, inquiry: Inquiry): Float64Array {
  const { start, value } = choiceModel(whole).choices;
  const {
    network,
    tables: [fixing],
  } = withUnaryTerms(whole, Int32Array.of(variable));
  const optima = new Float64Array(fixing.length).fill(Infinity);
  for (const own of value.subarray(start[variable], start[variable + 1])) {
    fixing.fill(Infinity)[own] = 0;
    optima[own] = inquiry.isOverdue ? NaN : (inquiry.optimumOf(network) ?? NaN);
  }
  return optima;
}
