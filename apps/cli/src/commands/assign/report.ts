/** An allocation as rows for a sheet, as lines for a terminal, and as JSON. */
import type { Allocation } from '@vcsp/core';
import type { SheetCell } from '@vcsp/formats';
import type { Allocated, AllocationResult } from '@vcsp/solvers';
import { effortOf } from '../../printing/outcome';
import { abridged, counted, inTable, SCREENFUL } from '../../printing/terminal';

const BAR_WIDTH = 40;
const UNASSIGNED = '(unassigned)';

/** With a header. Those who go without have blank cells. */
export function* placementRows(
  { options, groups = [], sense }: Allocation,
  { placements }: Allocated,
): Generator<SheetCell[]> {
  const groupOf =
    groups.length > 0 &&
    new Map<string | null, string | undefined>(options.map(({ name, group }) => [name, group]));
  yield [
    'item',
    'option',
    ...(groupOf ? ['group'] : []),
    'rank',
    sense === 'maximise' ? 'score' : 'cost',
  ];
  for (const { item, option, rank, cost } of placements) {
    const amount = cost === null || typeof cost === 'number' ? cost : cost.toString();
    yield groupOf
      ? [item, option, groupOf.get(option) ?? null, rank, amount]
      : [item, option, rank, amount];
  }
}

/** Rank and count. Past a screenful, ranks that nobody got are left out. */
export function histogramRows({ histogram, placements }: Allocated): [string | number, number][] {
  const without = placements.filter(({ option }) => option === null).length;
  const rows = histogram
    .map((count, at): [number, number] => [at + 1, count])
    .filter(([rank, count]) => count > 0 || rank <= SCREENFUL);
  return without > 0 ? [...rows, [UNASSIGNED, without]] : rows;
}

/** `isListed` is false when who gets what went to a file. */
export function describe(
  allocation: Allocation,
  result: AllocationResult,
  isListed: boolean,
): string[] {
  if (result.status === 'unknown')
    return [
      'Unknown: stopped at the time limit.',
      `No total is better than ${result.bound.toString()}.`,
    ];
  if (result.status === 'infeasible') {
    const reasons = result.shortages.slice(0, SCREENFUL).map(({ message }) => `- ${message}`);
    const more = result.shortages.length - reasons.length;
    const rest = more > 0 ? [`--json lists ${counted(more, 'more reason')}.`] : [];
    return ['Infeasible: no allocation meets every limit.', ...reasons, ...rest];
  }
  const table = isListed ? [...placementRows(allocation, result)] : [];
  const listing = table.map((row) =>
    row.map((cell, column) => String(cell ?? (column === 1 ? UNASSIGNED : ''))),
  );
  return [
    ...headline(allocation, result),
    ...(isListed ? ['', ...inTable(listing)] : []),
    '',
    ...describeHistogram(result),
  ];
}

function headline({ sense }: Allocation, result: Allocated): string[] {
  const { status, cost, bound, tolerance, overCapacity } = result;
  const total = `${sense === 'maximise' ? 'Score' : 'Cost'} ${cost.toString()}`;
  const lines = [
    status === 'optimal'
      ? `${total}, proved optimal by a minimum-cost flow.`
      : `${total}, not proved optimal: no total is better than ${bound.toString()}.`,
  ];
  if (tolerance > 0) lines.push(`Costs were rounded, which moves a total by at most ${tolerance}.`);
  const over = overCapacity.map(({ name, count }) => `${name} by ${count}`);
  return over.length > 0 ? [...lines, `Over capacity: ${abridged(over)}.`] : lines;
}

function describeHistogram(result: Allocated): string[] {
  const rows = histogramRows(result);
  const most = rows.reduce((largest, [, count]) => Math.max(largest, count), BAR_WIDTH);
  const bar = (count: number): string => '#'.repeat(Math.ceil((BAR_WIDTH * count) / most));
  return inTable([
    ['rank', 'items', ''],
    ...rows.map(([rank, count]) => [String(rank), String(count), bar(count)]),
  ]);
}

export function toJson(result: AllocationResult, read: number): object {
  const { status } = result;
  const effort = effortOf(result, read);
  if (status === 'infeasible') return { status, shortages: result.shortages, ...effort };
  if (status === 'unknown')
    return { status, bound: result.bound, reason: { kind: 'stopped' }, ...effort };
  const { cost, bound, assignment, histogram, overCapacity } = result;
  return { status, cost, bound, assignment, histogram, overCapacity, ...effort };
}
