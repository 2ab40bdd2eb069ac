/** From a cost network to the root of a search. */
import {
  arityOf,
  choiceModel,
  FunctionKind,
  groupByPair,
  pastExactRange,
  sumOverPair,
  termAt,
  type Choices,
  type CostNetwork,
  type Pairs,
} from '@vcsp/core';
import { costRanges } from '../planner/floor';
import { Cliques } from './edges/cliques';
import { Edges, SHIFT } from './edges/edges';
import { FlowTerm } from './flow/flow-term';
import { asCountedSet, crossFreeGroups, type CountedSet } from './flow/groups';
import type { Meter } from './meter';
import { State } from './state/state';
import { Store } from './state/store';
import { DiagramTerm } from './wide/diagram-term';
import { Diagrams } from './wide/diagrams';
import { NogoodTerm } from './wide/nogood-term';
import { Paths } from './wide/path-term';
import { PlainTerm } from './wide/plain-term';
import type { WideTerm } from './wide/wide-term';
import { WideTerms } from './wide/wide-terms';

export interface Problem {
  readonly state: State;
  readonly edges: Edges;
  readonly wide: WideTerms;
  readonly paths: Paths;
  /** The network's value for each of the search's. */
  readonly choices: Choices;
}

/** Of the memory limit: what a megabyte buys of tables, and of diagrams. */
const PER_MEGABYTE = { cells: 2 ** 16, arcs: 2 ** 14 };
/** A function of the difference on more pairs of values than this is not written out. */
const MAX_DIFFERENCE_CELLS = 2 ** 12;
/** Costs that are moved around need some room below 2^53. */
const MAX_REACH = 2 ** 51;

/**
 * Undefined if some term forbids everything.
 *
 * @throws ModelError if the costs are too large.
 */
export function compile(
  network: CostNetwork,
  meter: Meter,
  megabytes: number,
): Problem | undefined {
  const { terms } = network;
  const { least, most } = costRanges(network.functions);
  let reach = 0;
  for (let term = 0; term < terms.count; term++) {
    const fn = terms.fn[term];
    if (least[fn] === Infinity) return undefined;
    reach += terms.weight[term] * Math.max(most[fn], -least[fn]);
  }
  if (reach > MAX_REACH) throw pastExactRange();
  const { choices: allowed, constant } = choiceModel(network);
  if (network.sizes.some((_, x) => allowed.start[x] === allowed.start[x + 1])) return undefined;

  const pairs = groupByPair(network);
  const choices = withoutGaps(allowed, spannedVariables(network, pairs));
  const state = new State(new Store(megabytes * PER_MEGABYTE.cells), meter, choices);
  state.lower += constant;
  state.upper = reach + 1;
  const floorOf = (term: number): number => terms.weight[term] * least[terms.fn[term]];
  const edges = new Edges(state);
  const loader = new EdgeLoader(network, pairs, choices, state, edges);
  const others: number[] = [];
  for (let pair = 0; pair < pairs.count; pair++) {
    const own = pairs.terms.subarray(pairs.termStart[pair], pairs.termStart[pair + 1]);
    const floor = own.reduce((sum, term) => sum + floorOf(term), 0);
    if (!loader.add(pair, floor)) for (const term of own) others.push(term);
    meter.poll();
  }
  for (let term = 0; term < terms.count; term++) if (arityOf(terms, term) > 2) others.push(term);

  const paths = new Paths(state);
  const diagrams = new Diagrams(choices, megabytes * PER_MEGABYTE.arcs);
  const made = wideTermsOf(network, { state, choices, paths }, diagrams, others, floorOf);
  return { state, edges, wide: new WideTerms(state, made), paths, choices };
}

function isLargeDifference(network: CostNetwork, pairs: Pairs, pair: number): boolean {
  const { sizes, terms, functions } = network;
  return (
    sizes[pairs.first[pair]] * sizes[pairs.second[pair]] > MAX_DIFFERENCE_CELLS &&
    pairs.terms
      .subarray(pairs.termStart[pair], pairs.termStart[pair + 1])
      .every((term) => functions.kind[terms.fn[term]] === FunctionKind.Difference)
  );
}

/** Those whose values must be numbered without gaps, so that a difference finds its cost. */
function spannedVariables(network: CostNetwork, pairs: Pairs): Set<number> {
  const spanned = new Set<number>();
  for (let pair = 0; pair < pairs.count; pair++) {
    if (isLargeDifference(network, pairs, pair))
      spanned.add(pairs.first[pair]).add(pairs.second[pair]);
  }
  return spanned;
}

/** Puts forbidden values back between the allowed ones of these variables. */
function withoutGaps(allowed: Choices, spanned: ReadonlySet<number>): Choices {
  if (spanned.size === 0) return allowed;
  const start = new Int32Array(allowed.start.length);
  const placeOf = (choice: number): number => {
    const first = allowed.start[allowed.variable[choice]];
    const isSpanned = spanned.has(allowed.variable[choice]);
    return isSpanned ? allowed.value[choice] - allowed.value[first] : choice - first;
  };
  for (let x = 1; x < start.length; x++)
    start[x] = start[x - 1] + placeOf(allowed.start[x] - 1) + 1;
  const variable = new Int32Array(start[start.length - 1]);
  const value = variable.slice();
  const cost = new Float64Array(value.length).fill(Infinity);
  allowed.variable.forEach((x, choice) => {
    value[start[x] + placeOf(choice)] = allowed.value[choice];
    cost[start[x] + placeOf(choice)] = allowed.cost[choice];
  });
  for (let x = 1; x < start.length; x++) variable.fill(x - 1, start[x - 1], start[x]);
  for (let at = 1; at < value.length; at++)
    if (cost[at] === Infinity) value[at] = value[at - 1] + 1;
  return { start, variable, value, cost };
}

class EdgeLoader {
  /** By table of the pairs and weight: where the store has it in full. */
  private readonly shared = new Map<number, Map<number, number>>();
  private readonly cliques: Cliques;

  constructor(
    private readonly network: CostNetwork,
    private readonly pairs: Pairs,
    private readonly choices: Choices,
    private readonly state: State,
    private readonly edges: Edges,
  ) {
    this.cliques = new Cliques(network, choices);
  }

  /** False if there is no room for its table. */
  add(pair: number, floor: number): boolean {
    const { state, network, pairs } = this;
    const { start, value } = this.choices;
    const x = pairs.first[pair];
    const y = pairs.second[pair];
    const isDifference = isLargeDifference(network, pairs, pair);
    const isWhole =
      isDifference ||
      (state.widthOf(x) === network.sizes[x] && state.widthOf(y) === network.sizes[y]);
    const known = isWhole ? this.shared.get(pairs.table[pair]) : undefined;
    const table = known?.get(pairs.weight[pair]) ?? this.write(pair, isDifference);
    if (table < 0) return false;
    if (isWhole)
      this.shared.set(
        pairs.table[pair],
        (known ?? new Map<number, number>()).set(pairs.weight[pair], table),
      );
    const [corner, xStride, yStride] = isDifference
      ? [table + value[start[x]] - value[start[y]] + network.sizes[y] - 1, 1, -1]
      : [table, state.widthOf(y), 1];
    const { cells } = state.store;
    state.lower += floor;
    if (this.cliques.cover(x, y, floor, (a, b) => cells[corner + a * xStride + b * yStride]))
      return true;
    const arc = this.edges.create(x, y, corner, xStride, yStride);
    const shifts = state.store.ints[arc + SHIFT];
    state.store.cells.fill(floor, shifts, shifts + state.widthOf(x));
    return true;
  }

  private write(pair: number, isDifference: boolean): number {
    const { network, pairs, state } = this;
    const { store } = state;
    const { start, value } = this.choices;
    const x = pairs.first[pair];
    const y = pairs.second[pair];
    const columns = network.sizes[y];
    if (!isDifference && !store.hasRoom(network.sizes[x] * columns)) return -1;
    const sum = sumOverPair(network, pairs, pair, Infinity);
    if (!sum) return -1;
    state.meter.work += 64 + 4 * sum.costs.length;
    const table = store.takeCells(
      isDifference ? sum.costs.length : state.widthOf(x) * state.widthOf(y),
    );
    const { cells } = store;
    if (isDifference) {
      cells.set(sum.costs, table);
      return table;
    }
    const step = sum.kind === FunctionKind.Dense ? 1 : -1;
    for (let p = start[x], cell = table; p < start[x + 1]; p++) {
      const row = step > 0 ? value[p] * columns : value[p] + columns - 1;
      for (let q = start[y]; q < start[y + 1]; q++)
        cells[cell++] = sum.costs[row + step * value[q]];
    }
    return table;
  }
}

function wideTermsOf(
  network: CostNetwork,
  { state, choices, paths }: Pick<Problem, 'state' | 'choices' | 'paths'>,
  diagrams: Diagrams,
  ids: readonly number[],
  floorOf: (term: number) => number,
): WideTerm[] {
  const { terms, functions } = network;
  const sets: CountedSet[] = [];
  for (const id of ids) {
    if (functions.kind[terms.fn[id]] !== FunctionKind.Counting) continue;
    const term = termAt(network, id);
    const set = term.kind === 'counting' ? asCountedSet(id, term, choices) : undefined;
    if (set) sets.push(set);
  }
  const groups = crossFreeGroups(sets, choices);
  const grouped = new Set(groups.flat().map(({ term }) => term));
  const made: WideTerm[] = groups.map((group) => new FlowTerm(state, group));
  const setOf = new Map(sets.map((set) => [set.term, set]));
  for (const id of ids) {
    if (grouped.has(id)) continue;
    const term = termAt(network, id);
    const firstLayer = diagrams.nodeStart.length;
    const set = setOf.get(id);
    if (NogoodTerm.suits(term)) made.push(new NogoodTerm(state, term, choices, floorOf(id), paths));
    else if (diagrams.add(term, network.sizes))
      made.push(
        new DiagramTerm(state, term.scope.toSorted(), floorOf(id), paths, diagrams, firstLayer),
      );
    else if (set) made.push(new FlowTerm(state, [set]));
    else made.push(new PlainTerm(state, network, choices, id, floorOf(id)));
    state.meter.work += 512 + 16 * term.costs.length;
    state.meter.poll();
  }

  return made;
}
