/** The variables of targets, most of which are Boolean and stand for nodes or elements. */
import { range, type Domain, type ModelBuilder } from '@vcsp/core';

export const BOOLEAN = range(0, 1);

/** Node 0 is the variable `v1`, and so on, as files count from 1. */
export function addNodes(
  builder: { variable(name: string, domain: Domain): unknown },
  count: number,
  domain: Domain,
  prefix = 'v',
): void {
  for (let node = 1; node <= count; node++) builder.variable(`${prefix}${node}`, domain);
}

/** The positions of the first variables, as bytes. */
export function firstOf(count: number): (positions: Int32Array) => Uint8Array {
  return (positions) => Uint8Array.from(positions.subarray(0, count));
}

/** On the first variables, which are Boolean. */
export function addNotAllEqual(builder: ModelBuilder, count: number): void {
  const variables = Array.from({ length: count }, (_, variable) => variable);
  builder.count({ variables, positions: variables.map(() => 1) }, (ones) =>
    ones % count === 0 ? Infinity : 0,
  );
}
