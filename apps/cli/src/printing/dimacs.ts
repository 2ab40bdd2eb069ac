/** Results in the terms of a DIMACS file: its units, and nodes that count from 1. */
import { Rational } from '@vcsp/core';

/** Writes whole numbers that were multiplied by the denominators, in a file's own units. */
export function inUnits(...denominators: number[]): (scaled: number) => string {
  const product = denominators.reduce((all, denominator) => all * BigInt(denominator), 1n);
  return (scaled) =>
    product === 1n ? String(scaled) : new Rational(BigInt(scaled), product).toString();
}

export function nodesIn(side: Uint8Array): number[] {
  return [...side.keys()].filter((node) => side[node] === 1).map((node) => node + 1);
}

export function flowLines(
  { tails, heads }: Record<'tails' | 'heads', ArrayLike<number>>,
  flow: readonly string[] = [],
): string[] {
  return flow.map((sent, arc) => `f ${tails[arc] + 1} ${heads[arc] + 1} ${sent}`);
}
