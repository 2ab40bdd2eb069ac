import type { Instance } from '@vcsp/core';
import { minCostFlow } from '@vcsp/graphs';
import { recogniseCrossFree, type CountingStructure } from '@vcsp/recognisers';
import { countingToFlow } from '@vcsp/reductions';
import { amountLabel, valueLabel, variableLabel, type Drawing } from './drawing';
import { inLayers } from './layers';

const MAX_SETS = 24;

/** The flow and the tree of sets of a joint-winner or cross-free model, or nothing for any other. */
export function drawSets(instance: Instance): Drawing[] {
  const verdict = recogniseCrossFree(instance);
  if (verdict.status !== 'in') return [];
  const { tree } = verdict.structure;
  if (tree.count === 0 || tree.count > MAX_SETS) return [];
  return [...drawFlow(instance, verdict.structure), drawTree(instance, verdict.structure)];
}

function setLabel(set: number): string {
  return `set ${set + 1}`;
}

function drawTree(instance: Instance, { choices, tree, form }: CountingStructure): Drawing {
  const lines = [['all choices'], ...Array.from(tree.parent, (_, set) => [setLabel(set)])];
  choices.variable.forEach((variable, choice) => {
    const value = valueLabel(instance, variable, choices.value[choice]);
    lines[tree.smallestOf[choice] + 1].push(`${variableLabel(instance, variable)} = ${value}`);
  });
  const arcs = Array.from(tree.parent, (parent, set) => ({ tail: set + 1, head: parent + 1 }));
  const caption =
    'A set holds the choices that it lists and all those below it. Its cost is convex in how many of them are made.' +
    (form === 'laminar' ? '' : ' Some sets stand for the opposite of what their terms count.');
  const boxes = lines.map((own) => ({ lines: own }));
  return { title: 'Tree of sets', caption, ...inLayers(boxes, arcs, 'BT') };
}

function drawFlow(instance: Instance, structure: CountingStructure): Drawing[] {
  const { target } = countingToFlow(structure);
  const result = minCostFlow(target);
  if (result.status !== 'optimal') return [];
  const { count, parent } = structure.tree;
  const variableCount = instance.sizes.length;

  // The network takes a set's least count as sent already, so its arc's flow can be less than its count.
  const inflow = new Float64Array(target.nodeCount);
  result.flows.subarray(count).forEach((flow, at) => (inflow[target.heads[count + at]] += flow));
  for (let set = count - 1; set >= 0; set--) inflow[target.heads[set]] += inflow[target.tails[set]];

  const names = [
    ...Array.from({ length: variableCount }, (_, variable) => [variableLabel(instance, variable)]),
    ...Array.from(parent, (_, set) => [setLabel(set), ...commonValue(instance, structure, set)]),
    ['sink'],
  ];
  const boxes = names.map((lines, node) => ({ lines, isMarked: node < variableCount }));
  const arcs = Array.from(result.flows, (flow, arc) => {
    const [tail, head] = [target.tails[arc], target.heads[arc]];
    return arc < count
      ? { tail, head, label: String(inflow[tail]), isMarked: inflow[tail] > 0 }
      : { tail, head, label: `+${amountLabel(instance, target.costs[arc])}`, isMarked: flow > 0 };
  });
  const caption =
    'Each variable sends one unit along a choice, which shows what it costs over the variable’s cheapest, and ' +
    'on through the sets, whose arcs show their counts. The marked arcs carry a flow of the least cost.';
  return [{ title: 'Network with its flow', caption, ...inLayers(boxes, arcs, 'LR') }];
}

/** The value that all the choices of a smallest set share, if there is one. */
function commonValue(
  instance: Instance,
  { choices, tree }: CountingStructure,
  set: number,
): string[] {
  const own = [...tree.smallestOf.keys()].filter((choice) => tree.smallestOf[choice] === set);
  const values = new Set(
    own.map((choice) => valueLabel(instance, choices.variable[choice], choices.value[choice])),
  );
  return values.size === 1 && !tree.parent.includes(set) ? [...values] : [];
}
