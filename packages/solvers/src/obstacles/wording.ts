/** Indices and internal costs, as the user knows them. */
import { userCost, type Instance, type Rational, type Value } from '@vcsp/core';

/** In the model's own units and sense, or `'inf'` for forbidden. */
export type UserCost = Rational | 'inf';

export function nameChoices(
  instance: Instance,
  { variables, values: positions }: Record<'variables' | 'values', readonly number[]>,
): { values: Value[]; phrases: string[] } {
  const values = positions.map((position, at) =>
    instance.variables.domain(variables[at]).valueAt(position),
  );
  const phrases = values.map(
    (value, at) =>
      `${JSON.stringify(instance.variables.name(variables[at]))} = ${JSON.stringify(value)}`,
  );
  return { values, phrases };
}

export function inUserUnits(instance: Instance, costs: readonly number[]): UserCost[] {
  return costs.map((cost) => (cost === Infinity ? 'inf' : userCost(instance, cost)));
}

export function show(cost: UserCost): string {
  return cost === 'inf' ? 'forbidden' : cost.toString();
}

/** "a, b and c". */
export function inWords(items: readonly string[], last = 'and'): string {
  return items.length < 2
    ? items.join()
    : `${items.slice(0, -1).join(', ')} ${last} ${items[items.length - 1]}`;
}

/** The first `most` items and "5 more". A single one over is listed, as that is no longer. */
export function abridged(items: readonly string[], most: number): readonly string[] {
  const more = items.length - most;
  return more > 1 ? [...items.slice(0, most), `${more} more`] : items;
}
