/**
 * Decides whether a counting function is submodular, without writing it out. Two places are alike if
 * a higher rank can add to the count at both, or take from it at both. Alike places need the function
 * to be concave, and unlike ones need it to be convex; among three places, two are alike.
 */
import { checkedSum } from '../costs/cost';
import { TupleTable } from '../terms/tuple-table';
import type { NotSubmodular, SubmodularForm } from './form';
import { breaks } from './violation';

/** A place, with a rank that counts and one that does not. */
interface Switch {
  readonly place: number;
  readonly on: number;
  readonly off: number;
}

/** `hits` has, by place and rank, 1 where the value counts. */
export function countingForm(
  hits: readonly Uint8Array[],
  allCosts: Float64Array,
): SubmodularForm | NotSubmodular {
  const switches = hits
    .map((own, place) => ({ place, on: own.indexOf(1), off: own.indexOf(0) }))
    .filter(({ on, off }) => on >= 0 && off >= 0);
  const always = hits.filter((own) => !own.includes(0)).length;
  const last = switches.length;
  const costs = allCosts.subarray(always, always + last + 1);
  const rising = switches
    .map((own) => ({ ...own, on: hits[own.place].lastIndexOf(1) }))
    .filter(({ on, off }) => off < on);
  const falling = switches
    .map((own) => ({ ...own, off: hits[own.place].lastIndexOf(0) }))
    .filter(({ on, off }) => on < off);
  const alike = [rising, falling].find(({ length }) => length > 1)?.slice(0, 2);
  const unlike = rising
    .slice(0, 2)
    .flatMap((up) => falling.slice(0, 2).map((down) => [up, down]))
    .find(([up, down]) => up.place !== down.place);

  /** So many of the other places count, and those of the pair as `states` says. */
  const tupleOf = (pair: Switch[], others: number, ...states: ('on' | 'off')[]): Int32Array => {
    const tuple = new Int32Array(hits.length);
    switches
      .filter((own) => pair.every(({ place }) => place !== own.place))
      .forEach(({ place, on, off }, at) => (tuple[place] = at < others ? on : off));
    pair.forEach((own, at) => (tuple[own.place] = own[states[at]]));
    return tuple;
  };
  const middles = [...costs.keys()].slice(1, -1);
  const dent = middles.find((at) => breaks(costs[at - 1], costs[at + 1], costs[at], costs[at]));
  if (alike && dent !== undefined) {
    const [a, b] = [tupleOf(alike, dent - 1, 'off', 'on'), tupleOf(alike, dent - 1, 'on', 'off')];
    return { kind: 'violation', tuples: [a, b], inEveryOrder: last > 2 };
  }
  const isAllOrNone = middles.length > 0 && middles.every((at) => costs[at] === Infinity);
  const bend = middles.find((at) => breaks(costs[at], costs[at], costs[at - 1], costs[at + 1]));
  const span = bend !== undefined ? [bend - 1, bend - 1] : isAllOrNone ? [0, last - 2] : undefined;
  const hasBothEnds = costs[0] < Infinity && costs[last] < Infinity;
  if (unlike && span && hasBothEnds) {
    const [a, b] = [tupleOf(unlike, span[0], 'off', 'off'), tupleOf(unlike, span[1], 'on', 'on')];
    return { kind: 'violation', tuples: [a, b], inEveryOrder: false };
  }

  const places = Int32Array.from(switches, ({ place }) => place);
  if (dent !== undefined) return { kind: 'table', places, table: pairTable(hits, places, costs) };
  if (!span || !hasBothEnds) return separate(hits, costs);
  const ranks = Int32Array.from(switches, ({ on, off }) => Math.max(on, off));
  return { kind: 'concave', places, ranks, costs: rising.length > 0 ? costs : costs.toReversed() };
}

/** For costs that are linear, or that allow no count but the first or the last. */
function separate(hits: readonly Uint8Array[], costs: Float64Array): SubmodularForm {
  const last = costs.length - 1;
  const fromLast = costs[0] === Infinity;
  const constant = fromLast ? costs[last] : costs[0];
  const slope = fromLast || last === 0 ? Infinity : checkedSum(costs[1] - costs[0]);
  const own = hits.map((hit) => {
    if (constant === Infinity) return new Float64Array(hit.length).fill(Infinity);
    const isFixed = !hit.includes(0) || !hit.includes(1);
    return Float64Array.from(hit, (counts) => (isFixed || counts === Number(fromLast) ? 0 : slope));
  });
  return { kind: 'separate', constant: constant === Infinity ? 0 : constant, costs: own };
}

function pairTable(
  hits: readonly Uint8Array[],
  places: Int32Array,
  costs: Float64Array,
): TupleTable {
  const [rows, columns] = Array.from(places, (place) => hits[place]);
  const cells = new Float64Array(rows.length * columns.length).map(
    (_, cell) => costs[rows[Math.floor(cell / columns.length)] + columns[cell % columns.length]],
  );
  return new TupleTable(Int32Array.of(rows.length, columns.length), cells);
}
