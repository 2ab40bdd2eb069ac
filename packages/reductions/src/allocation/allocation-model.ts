/**
 * An allocation as a model: a variable for each item, whose values are the names of its choices, and a
 * count for each option and group. The counts are convex and their sets nest, so a flow solves it.
 */
import {
  ModelBuilder,
  ModelError,
  Rational,
  type Allocation,
  type Cost,
  type IndexedPairs,
  type Instance,
  type ModelOptions,
  type Place,
} from '@vcsp/core';
import { invalid } from '../building/invalid';
import { placeTree, type PlaceTree } from './place-tree';

/** Of choices, each counted once for its option and once for each group above that. */
const MAX_COUNTED = 2 ** 26;
const MAX_RANK = 2 ** 24;

/** An allocation as a model, with the tree of the places that its counts are for. */
export interface AllocationModel extends PlaceTree {
  /** Its variables are the items, in their order. */
  readonly target: Instance;
  /** From the position of each variable's value to each item's choice, or −1 if it goes without. */
  lift(positions: Int32Array): Int32Array;
}

/**
 * States an allocation as a model, which a minimum-cost flow solves.
 *
 * @throws ModelError for a malformed allocation, one that is too large, or one whose sums could pass 2^53.
 */
export function allocationToModel(
  allocation: Allocation,
  { precision }: Pick<ModelOptions, 'precision'> = {},
): AllocationModel {
  const tree = placeTree(allocation);
  checkChoices(allocation);
  const model = new ModelBuilder({ sense: allocation.sense, precision });
  addItems(model, allocation);
  addPlaces(model, allocation, tree);
  const { start } = allocation.choices;
  return {
    ...tree,
    target: model.build(),
    lift: (positions) =>
      positions.map((position, item) =>
        start[item] + position < start[item + 1] ? start[item] + position : -1,
      ),
  };
}

function checkChoices({ items, options, choices }: Allocation): void {
  const { start, costs, ranks = costs } = choices;
  const count = choices.options.length;
  let fits = start.length === items.length + 1 && start[0] === 0 && start[items.length] === count;
  for (let item = 0; fits && item < items.length; item++)
    fits = Number.isInteger(start[item]) && start[item] <= start[item + 1];
  if (!fits || costs.length !== count || ranks.length !== count) {
    const reason = `choices.start must rise from 0 to ${count} in ${items.length + 1} entries, with a cost and any rank for each choice`;
    throw invalid(reason);
  }
  for (let choice = 0; choice < count; choice++) {
    const option = choices.options[choice];
    const cost = costs[choice];
    if (option >>> 0 !== option || option >= options.length)
      throw invalid(`choice ${choice}: there is no option ${option}`);
    const rank = choices.ranks?.[choice] ?? 1;
    if (!Number.isInteger(rank) || rank < 1 || rank > MAX_RANK)
      throw invalid(`choice ${choice}: the rank is not from 1 to ${MAX_RANK}`);
    if (typeof cost === 'string' ? /inf/i.test(cost) : cost === Infinity || cost === -Infinity)
      throw invalid(`choice ${choice}: leave out what is not allowed`);
  }
}

/** An item that has no choice and may not go without still needs a value, which is forbidden. */
function addItems(model: ModelBuilder, allocation: Allocation): void {
  const { items, options, choices, unassigned } = allocation;
  const names = new Set(options.map(({ name }) => name));
  let nothing = '(unassigned)';
  while (names.has(nothing)) nothing = `(${nothing})`;
  const costOfNothing = unassigned === undefined ? Infinity : asPenalty(model, unassigned);
  const values: string[] = [];
  const costs: Cost[] = [];
  for (let item = 0; item < items.length; item++) {
    let count = 0;
    for (let choice = choices.start[item]; choice < choices.start[item + 1]; choice++) {
      values[count] = options[choices.options[choice]].name;
      costs[count++] = choices.costs[choice];
    }
    if (unassigned !== undefined || count === 0) {
      values[count] = nothing;
      costs[count++] = costOfNothing;
    }
    if (values.length > count) values.length = costs.length = count;
    model.variable(items[item], values);
    model.table([item], costs);
  }
}

/** A number stays one, as the builder is much quicker with those. */
function asPenalty({ sense }: ModelBuilder, cost: Cost): Cost {
  const exact = Rational.from(cost);
  if (sense === 'minimise') return cost;
  return typeof cost === 'number' ? -cost : exact.times(new Rational(-1n));
}

function addPlaces(model: ModelBuilder, allocation: Allocation, tree: PlaceTree): void {
  const { start, variables, positions } = pairsByPlace(allocation, tree);
  tree.places.forEach((place, index) =>
    addPlace(model, place, {
      variables: variables.subarray(start[index], start[index + 1]),
      positions: positions.subarray(start[index], start[index + 1]),
    }),
  );
}

/** Those of place `p` are `start[p]..start[p + 1] − 1`, in rising order. */
function pairsByPlace(
  { items, choices }: Allocation,
  { places, parent }: PlaceTree,
): Record<'start' | 'variables' | 'positions', Int32Array> {
  const { start, options } = choices;
  const ends = new Int32Array(places.length + 1);
  let count = 0;
  for (let choice = 0; choice < options.length; choice++) {
    for (let place = options[choice]; place >= 0; place = parent[place], count++) ends[place]++;
  }
  if (count > MAX_COUNTED) {
    const reason = `the choices, each counted for its option and its groups, are more than ${MAX_COUNTED}`;
    throw new ModelError('size', reason);
  }
  for (let place = 1; place < ends.length; place++) ends[place] += ends[place - 1];
  // Filled from the back, which turns each end into a start.
  const [variables, positions] = [new Int32Array(count), new Int32Array(count)];
  for (let item = items.length - 1; item >= 0; item--) {
    for (let choice = start[item + 1] - 1; choice >= start[item]; choice--) {
      for (let place = options[choice]; place >= 0; place = parent[place]) {
        variables[--ends[place]] = item;
        positions[ends[place]] = choice - start[item];
      }
    }
  }
  return { start: ends, variables, positions };
}

function addPlace(model: ModelBuilder, place: Place, pairs: IndexedPairs): void {
  const { capacity, minimum = 0, price } = place;
  const most = pairs.variables.length;
  if (minimum === 0 && capacity >= most) return;
  if (most === 0) {
    model.constant(Infinity);
    return;
  }
  const each = price === undefined ? Infinity : model.sense === 'minimise' ? 1 : -1;
  const costs = new Float64Array(most + 1);
  for (let count = capacity + 1; count <= most; count++) costs[count] = each * (count - capacity);
  model.count(pairs, costs.fill(Infinity, 0, minimum), { weight: price });
}
