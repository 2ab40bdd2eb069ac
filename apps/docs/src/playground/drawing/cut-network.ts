import type { Instance } from '@vcsp/core';
import { maxFlow } from '@vcsp/graphs';
import { recogniseSubmodular } from '@vcsp/recognisers';
import { submodularToFlow } from '@vcsp/reductions';
import { amountLabel, valueLabel, variableLabel, type Drawing } from './drawing';
import { inLayers, type Arc } from './layers';

const MAX_ARCS = 80;

/** The graph of a submodular model with a minimum cut, or nothing if there is none to draw. */
export function drawCut(instance: Instance): Drawing[] {
  const verdict = recogniseSubmodular(instance);
  if (verdict.status !== 'in') return [];
  const { valueStart, order, reordered } = verdict.structure;
  const { target, relation } = submodularToFlow(verdict.structure);
  const flow = maxFlow(target);
  if (target.tables.length > 0 || flow.status !== 'optimal') return [];
  const side = flow.minCut();

  const names = [...instance.sizes.keys()].flatMap((variable) =>
    Array.from(order.subarray(valueStart[variable] + 1, valueStart[variable + 1]), (position) => [
      variableLabel(instance, variable),
      `≥ ${valueLabel(instance, variable, position)}`,
    ]),
  );
  names[target.source] = ['source'];
  names[target.sink] = ['sink'];
  const boxes = Array.from(side, (own, node) => ({
    lines: names[node] ?? ['extra'],
    isMarked: own === 1,
  }));

  const arcs: Arc[] = [];
  const add = (tail: number, head: number, capacity: number): void => {
    const [label, isDashed] = [amountLabel(instance, capacity), capacity === Infinity];
    if (capacity > 0) arcs.push({ tail, head, label, isDashed, isMarked: side[tail] > side[head] });
  };
  target.capacities.forEach((capacity, arc) => {
    add(target.tails[arc], target.heads[arc], capacity);
    add(target.heads[arc], target.tails[arc], target.reverseCapacities[arc]);
  });
  if (arcs.length > MAX_ARCS) return [];

  const [cut, rest] = [flow.value, relation.offset].map((amount) => amountLabel(instance, amount));
  const caption =
    `The marked nodes are the source side, and what they say holds in an optimal answer. The marked arcs ` +
    `leave that side and add up to ${cut}. Every assignment costs its cut plus ${rest}. ` +
    `“≥” means this value or a later one, in ${reordered ? 'an order that the solver found' : 'the listed order'}.`;
  return [{ title: 'Network with its minimum cut', caption, ...inLayers(boxes, arcs, 'LR') }];
}
