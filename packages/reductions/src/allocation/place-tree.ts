import { ModelError, Rational, type Allocation, type Place } from '@vcsp/core';
import { invalid } from '../building/invalid';

/** Bounds the size of the model, in which a choice is counted once for each group above it. */
const MAX_DEPTH = 16;

export interface PlaceTree {
  /** The options, then the groups. */
  readonly places: readonly Place[];
  /** By place: the group that holds it, or −1. */
  readonly parent: Int32Array;
}

/** @throws ModelError for a bad bound or price, a repeated name, or groups that form no tree. */
export function placeTree({ options, groups = [] }: Allocation): PlaceTree {
  indexByName(options, 'option');
  const groupIndex = indexByName(groups, 'group');
  const places = [...options, ...groups];
  const parent = Int32Array.from(places, (place) => {
    checkLimits(place);
    if (place.group === undefined) return -1;
    const index = groupIndex.get(place.group);
    if (index === undefined) throw badPlace(place, `there is no group "${place.group}"`);
    return options.length + index;
  });
  for (let group = options.length; group < places.length; group++) {
    let above = group;
    for (let depth = 0; above >= 0 && depth < MAX_DEPTH; depth++) above = parent[above];
    if (above >= 0)
      throw badPlace(places[group], `its groups form a circle, or nest over ${MAX_DEPTH} deep`);
  }
  return { places, parent };
}

function indexByName(places: readonly Place[], noun: string): Map<string, number> {
  const indices = new Map<string, number>();
  places.forEach((place, index) => {
    if (indices.has(place.name)) throw badPlace(place, `two ${noun}s have this name`);
    indices.set(place.name, index);
  });
  return indices;
}

function checkLimits(place: Place): void {
  const { capacity, minimum = 0, price } = place;
  const isCount = (count: number): boolean => Number.isInteger(count) && count >= 0;
  if (!isCount(capacity) && capacity !== Infinity)
    throw badPlace(place, `the capacity ${capacity} is not a whole number, zero or more`);
  if (!isCount(minimum) || minimum > 2 ** 31)
    throw badPlace(place, `the minimum ${minimum} is not a whole number from 0 to 2^31`);
  if (price === undefined && minimum > capacity)
    throw badPlace(place, `the minimum ${minimum} is above the capacity ${capacity}`);
  if (price !== undefined && Rational.from(price).numerator < 0n)
    throw badPlace(place, `the price ${String(price)} is below 0`);
}

function badPlace({ name }: Place, reason: string): ModelError {
  return invalid(`${JSON.stringify(name)}: ${reason}`);
}
