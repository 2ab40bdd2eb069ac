import fc from 'fast-check';

export function between(min: number, max: number): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min, max }));
}

/** Small, so that ties are common. */
export function costs(min: number, forbidden: boolean): fc.Arbitrary<number> {
  return between(min, forbidden ? 7 : 6).map((cost) => (cost === 7 ? Infinity : cost));
}

export function exactly<T>(length: number, item: fc.Arbitrary<T>): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength: length, maxLength: length });
}

/** Gives a whole number from 0 up to before `count`. */
export type Draw = (count: number) => number;

export const draws: fc.Arbitrary<Draw> = fc
  .infiniteStream(fc.noBias(fc.nat(2 ** 30)))
  .map((stream) => (count: number) => (stream.next().value as number) % count);
