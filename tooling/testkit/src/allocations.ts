/** Small allocations, and their optima by trying every assignment. */
import fc from 'fast-check';

interface PlaceSpec {
  readonly name: string;
  readonly capacity: number;
  readonly minimum: number;
  readonly price: number | undefined;
  readonly group: string | undefined;
}

export interface AllocationSpec {
  readonly sense: 'minimise' | 'maximise';
  readonly options: readonly PlaceSpec[];
  readonly groups: readonly PlaceSpec[];
  /** By item and option. Null is not allowed. */
  readonly costs: readonly (readonly (number | null)[])[];
  readonly unassigned: number | undefined;
}

/** Its group, if it has one, is one of the first `groups`. */
function place(name: string, groups: number): fc.Arbitrary<PlaceSpec> {
  return fc
    .record({
      minimum: fc.constantFrom(0, 0, 0, 0, 0, 1, 1, 2),
      room: fc.constantFrom(0, 1, 1, 2, 3, Infinity),
      price: fc.constantFrom(undefined, undefined, undefined, 0, 1.5, 4),
      group: fc.integer({ min: -1, max: groups - 1 }),
    })
    .map(({ minimum, room, price, group }) => ({
      name,
      minimum,
      capacity: price !== undefined && room === 3 ? 0 : minimum + room,
      price,
      group: group < 0 ? undefined : `g${group}`,
    }));
}

/** Costs are in halves, so sums are exact. They tie, and may be negative. */
export function allocations(leastItems = 0): fc.Arbitrary<AllocationSpec> {
  const cost = fc.option(
    fc.integer({ min: -4, max: 6 }).map((halves) => halves / 2),
    { freq: 3 },
  );
  const places = (
    count: number,
    own: (at: number) => fc.Arbitrary<PlaceSpec>,
  ): fc.Arbitrary<PlaceSpec[]> => fc.tuple(...Array.from({ length: count }, (_, at) => own(at)));
  return fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(3)).chain(([options, groups]) =>
    fc.record({
      sense: fc.constantFrom('minimise', 'maximise'),
      options: places(options, (at) => place(`o${at}`, groups)),
      groups: places(groups, (at) => place(`g${at}`, at)),
      costs: fc.array(fc.array(cost, { minLength: options, maxLength: options }), {
        minLength: leastItems,
        maxLength: 5,
      }),
      unassigned: fc.constantFrom(undefined, undefined, 0, 2.5, -1),
    }),
  );
}

/** `taken` has each item's option, or −1. Undefined if it breaks a limit. */
export function allocationTotal(
  spec: AllocationSpec,
  taken: readonly number[],
): number | undefined {
  const { options, groups, costs, unassigned } = spec;
  const sign = spec.sense === 'maximise' ? -1 : 1;
  const holds = (outer: PlaceSpec, inner: PlaceSpec | undefined): boolean =>
    inner !== undefined &&
    (inner === outer ||
      holds(
        outer,
        groups.find(({ name }) => name === inner.group),
      ));
  let total = 0;
  taken.forEach((option, item) => {
    total += option < 0 ? sign * (unassigned ?? NaN) : (costs[item][option] ?? NaN);
  });
  for (const outer of [...options, ...groups]) {
    const count = taken.filter((option) => option >= 0 && holds(outer, options[option])).length;
    if (count < outer.minimum) return undefined;
    if (count > outer.capacity) total += sign * (outer.price ?? NaN) * (count - outer.capacity);
  }
  return Number.isNaN(total) ? undefined : total + 0;
}

/** Undefined if there is no allocation. */
export function allocationOptimum(spec: AllocationSpec): number | undefined {
  const values = [-1, ...spec.options.keys()];
  const totals = spec.costs
    .reduce<number[][]>((all) => all.flatMap((taken) => values.map((own) => [...taken, own])), [[]])
    .map((taken) => allocationTotal(spec, taken))
    .filter((total) => total !== undefined);
  if (totals.length === 0) return undefined;
  return spec.sense === 'maximise' ? Math.max(...totals) : Math.min(...totals);
}
