/** Checks of the columns in which every algorithm takes its graph. */
import { GraphError } from './errors';

/** Of nodes or arcs. Keeps a node with two flag bits, and twice an arc, within 31 bits. */
export const MAX_COUNT = 2 ** 28;

const FRACTIONS = ' (multiply fractions by a common denominator)';

export function checkCount(field: string, count: number, least: number): void {
  if (!Number.isInteger(count) || count < least || count > MAX_COUNT) {
    throw new GraphError(
      'invalid',
      `${field} is ${count}; it must be from ${least} to ${MAX_COUNT}`,
    );
  }
}

export function checkLength(
  field: string,
  entries: ArrayLike<number>,
  count: number,
  things = 'arcs',
): void {
  if (entries.length !== count) {
    throw new GraphError(
      'invalid',
      `${field} has ${entries.length} entries for ${count} ${things}`,
    );
  }
}

export function isNode(node: number, nodeCount: number): boolean {
  return node >>> 0 === node && node < nodeCount;
}

export function notANode(entry: string, node: number, count: number, things = 'nodes'): GraphError {
  const valid = count > 0 ? `${things} are 0 to ${count - 1}` : `there are no ${things}`;
  return new GraphError('invalid', `${entry} is ${node}; ${valid}`);
}

export function checkNodes(
  field: string,
  nodes: ArrayLike<number>,
  count: number,
  things?: string,
): void {
  for (let at = 0; at < nodes.length; at++) {
    if (!isNode(nodes[at], count)) throw notANode(`${field}[${at}]`, nodes[at], count, things);
  }
}

export function isCapacity(amount: number): boolean {
  return amount >= 0 && Math.floor(amount) === amount;
}

export function notACapacity(entry: string, amount: number): GraphError {
  return new GraphError(
    'invalid',
    `${entry} is ${amount}; a capacity is a whole number, zero or more, or Infinity` +
      (amount > 0 ? FRACTIONS : ''),
  );
}

/** For an entry that is not a safe integer. */
export function notWhole(entry: string, amount: number): GraphError {
  if (Number.isInteger(amount)) return new GraphError('range', `${entry} is ${amount}, past 2^53`);
  const advice = Number.isFinite(amount) ? FRACTIONS : '';
  return new GraphError('invalid', `${entry} is ${amount}, not a whole number${advice}`);
}

/** Each entry is a safe integer, or else `exempt`. */
export function checkWhole(field: string, entries: ArrayLike<number>, exempt = 0): void {
  if (entries instanceof Int32Array) return;
  for (let at = 0; at < entries.length; at++) {
    if (!Number.isSafeInteger(entries[at]) && entries[at] !== exempt)
      throw notWhole(`${field}[${at}]`, entries[at]);
  }
}
