import { arityOf, checkedSum, FunctionKind, tabulate, type CostNetwork } from '@vcsp/core';
import type { Verdict } from '../verdict';
import { pairsOf, Survey, wideTermOf, type Subject } from '../survey';
import type { Orders } from './orders';
import { FAILED, PairTables } from './pair-tables';
import { reorder } from './reorder';
import type { SubmodularStructure } from './structure';

/**
 * Decides whether all terms are on at most two variables and, in some order of each variable's
 * values, their sum over each pair is submodular. The witness is for the listed order.
 *
 * The answer is `undecided` only for forbidden pairs on a variable of three or more values whose
 * order the finite tables leave open, or for a table of over 2^26 cells.
 *
 * @throws ModelError if differences of the costs pass 2^53.
 */
export function recogniseSubmodular(subject: Subject): Verdict<SubmodularStructure> {
  const survey = Survey.of(subject);
  const wide = survey.once(wideTermOf);
  if (wide) return { status: 'out', witness: wide };
  const tables = new PairTables(survey.network, survey.once(pairsOf));
  const decompositions = new Int32Array(tables.pairs.count);
  const failure = decomposeAll(tables, decompositions);
  if (failure !== undefined) {
    const witness = tables.witness(failure);
    const status = reorder(tables, decompositions);
    if (status !== 'in') return { status, witness };
  }
  return { status: 'in', structure: assemble(tables, decompositions, failure !== undefined) };
}

/** Returns the first pair that fails, if any. */
function decomposeAll(tables: PairTables, decompositions: Int32Array): number | undefined {
  for (let pair = 0; pair < decompositions.length; pair++) {
    decompositions[pair] = tables.decompose(pair);
    if (decompositions[pair] === FAILED) return pair;
  }
  return undefined;
}

function assemble(tables: PairTables, table: Int32Array, reordered: boolean): SubmodularStructure {
  const { network, orders } = tables;
  const { count, first, second, weight } = tables.pairs;
  const unary = new Float64Array(orders.values.length);
  const constant = addNarrowTerms(network, orders, unary);
  addPairShares(tables, table, unary);
  return {
    valueStart: orders.start,
    order: orders.values,
    reordered,
    constant,
    unary,
    pairs: { count, first, second, table, weight },
    steps: tables.decomposer.list.view(),
  };
}

/** Adds the unary terms to `unary`, and returns the sum of the constant ones. */
function addNarrowTerms(
  { terms, functions }: CostNetwork,
  orders: Orders,
  unary: Float64Array,
): number {
  let constant = 0;
  for (let term = 0; term < terms.count; term++) {
    const arity = arityOf(terms, term);
    if (arity === 2) continue;
    const fn = terms.fn[term];
    const dense = functions.kind[fn] === FunctionKind.Dense;
    const costs = dense ? functions.costs : tabulate(functions, fn, arity);
    const base = dense ? functions.costStart[fn] : 0;
    if (arity === 0) {
      constant += terms.weight[term] * costs[base];
      continue;
    }
    const variable = terms.scopes[terms.scopeStart[term]];
    for (let at = orders.start[variable]; at < orders.start[variable + 1]; at++) {
      unary[at] += terms.weight[term] * costs[base + orders.values[at]];
    }
  }
  return constant;
}

function addPairShares(tables: PairTables, table: Int32Array, unary: Float64Array): void {
  const { pairs } = tables;
  const { start } = tables.orders;
  const shares = tables.decomposer.unary.items;
  const shareStart = tables.decomposer.unaryStart.items;
  for (let pair = 0; pair < pairs.count; pair++) {
    let share = shareStart[table[pair]];
    for (let side = 0; side < 2; side++) {
      const variable = side === 0 ? pairs.first[pair] : pairs.second[pair];
      for (let at = start[variable]; at < start[variable + 1]; at++, share++) {
        if (shares[share] === 0) continue;
        unary[at] = checkedSum(unary[at] + checkedSum(pairs.weight[pair] * shares[share]));
      }
    }
  }
}
