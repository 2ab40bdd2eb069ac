import type { Instance } from '@vcsp/core';
import { maxFlow } from '@vcsp/graphs';
import { recogniseSubmodular } from '@vcsp/recognisers';
import { submodularToFlow } from '@vcsp/reductions';
import { amountLabel, valueLabel, variableLabel, type Arc, type Drawing } from './drawing';
import { onGrid } from './grid';
import { inLayers } from './layers';

const MAX_ARCS = 80;
/** More arcs tangle a layered drawing, so they go on a grid, and only the cut shows its capacities. */
const MAX_LAYERED = 30;

/** The graph of a submodular model with a minimum cut, or nothing if there is none to draw. */
export function drawCut(instance: Instance): Drawing[] {
  const verdict = recogniseSubmodular(instance);
  if (verdict.status !== 'in') return [];
  const { valueStart, order, reordered } = verdict.structure;
  const { target, relation } = submodularToFlow(verdict.structure);
  const flow = maxFlow(target);
  if (target.tables.length > 0 || flow.status !== 'optimal') return [];
  const side = flow.minCut();

  // A row for each variable's chain, and one for the nodes of wide terms, between the two terminals.
  const chains = [...instance.sizes.keys()].flatMap((row) =>
    Array.from(order.subarray(valueStart[row] + 1, valueStart[row + 1]), (position, at) => ({
      lines: [variableLabel(instance, row), `≥ ${valueLabel(instance, row, position)}`],
      row,
      column: at + 1,
    })),
  );
  const rows = instance.sizes.length;
  const extras = Array.from(side.subarray(target.sink + 1), (_, at) => ({
    lines: ['extra'],
    row: rows,
    column: at + 1,
  }));
  const last = Math.max(0, extras.length, ...chains.map(({ column }) => column)) + 1;
  const row = Math.max(0, rows - 1) / 2;
  const terminals = [
    { lines: ['source'], row, column: 0 },
    { lines: ['sink'], row, column: last },
  ];
  const cells = [...chains, ...terminals, ...extras].map((cell, node) => ({
    ...cell,
    isMarked: side[node] === 1,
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
  const bare = arcs.map((arc) => (arc.isMarked ? arc : { ...arc, label: undefined }));
  const layout = arcs.length > MAX_LAYERED ? onGrid(cells, bare) : inLayers(cells, arcs, 'LR');

  const [cut, rest] = [flow.value, relation.offset].map((amount) => amountLabel(instance, amount));
  const caption =
    `The marked nodes are the source side, and what they say holds in an optimal answer. The marked arcs ` +
    `leave that side and add up to ${cut}. Every assignment costs its cut plus ${rest}. ` +
    `Dashed arcs are infinite. “≥” means this value or a later one, in ${reordered ? 'an order that the solver found' : 'the listed order'}.`;
  return [{ title: 'Network with its minimum cut', caption, ...layout }];
}
