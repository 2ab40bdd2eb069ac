/** Minimum-cost flow problems as plain data, and answers straight from the definitions. */
import fc from 'fast-check';
import { between, exactly } from './arbitraries';
import { tuples } from './lists';

interface ArcSpec {
  readonly tail: number;
  readonly head: number;
  readonly low: number;
  readonly high: number;
  readonly cost: number;
  /** From each flow on, the cost of a unit. */
  readonly bends: readonly (readonly [flow: number, cost: number])[];
}

export interface CostNetworkSpec {
  readonly supplies: number[];
  readonly arcs: ArcSpec[];
}

/** Balanced, and more often feasible than not. Loops, parallel arcs and negative bounds occur. */
export function costNetworks(shape: {
  maxNodes: number;
  maxArcs: number;
  infinite: boolean;
}): fc.Arbitrary<CostNetworkSpec> {
  return between(1, shape.maxNodes).chain((nodeCount) => {
    const node = between(0, nodeCount - 1);
    const arc = fc
      .record({
        tail: node,
        head: node,
        low: fc.constantFrom(0, 0, 0, 1, -1),
        width: between(0, shape.infinite ? 4 : 3),
        sent: between(0, 3),
        cost: between(-4, 6),
        rises: fc.uniqueArray(fc.tuple(between(-1, 4), between(0, 4)), {
          maxLength: 3,
          selector: ([flow]) => flow,
        }),
      })
      .map(({ width, sent, rises, ...rest }) => {
        let slope = rest.cost;
        const bends = rises
          .toSorted(([a], [b]) => a - b)
          .map(([flow, rise]) => [flow, (slope += rise)] as const);
        const high = width === 4 ? Infinity : rest.low + width;
        return { ...rest, high, bends, flow: Math.min(high, rest.low + sent) };
      });
    return fc
      .tuple(
        between(0, shape.maxArcs).chain((count) => exactly(count, arc)),
        fc.tuple(node, node, fc.constantFrom(0, 0, 1, 4)),
      )
      .map(([arcs, extra]) => {
        const supplies = Array<number>(nodeCount).fill(0);
        for (const [tail, head, flow] of [
          extra,
          ...arcs.map((own) => [own.tail, own.head, own.flow]),
        ]) {
          supplies[tail] += flow;
          supplies[head] -= flow;
        }
        return { supplies, arcs };
      });
  });
}

/** What the unit from `flow` to `flow` + 1 costs. */
export function unitCost({ cost, bends }: ArcSpec, flow: number): number {
  return bends.findLast(([from]) => from <= flow)?.[1] ?? cost;
}

/** `Infinity` unless the flows meet the bounds and the supplies. */
export function flowCost({ supplies, arcs }: CostNetworkSpec, flows: ArrayLike<number>): number {
  const left = [...supplies];
  let total = 0;
  arcs.forEach((arc, at) => {
    left[arc.tail] -= flows[at];
    left[arc.head] += flows[at];
    if (flows[at] < arc.low || flows[at] > arc.high) total = Infinity;
    for (let flow = 0; flow < flows[at]; flow++) total += unitCost(arc, flow);
    for (let flow = flows[at]; flow < 0; flow++) total -= unitCost(arc, flow);
  });
  return left.every((amount) => amount === 0) ? total : Infinity;
}

/** Tries every flow of a network with finite bounds. */
export function cheapestFlow(spec: CostNetworkSpec): number {
  return tuples(spec.arcs.map(({ low, high }) => high - low + 1))
    .map((above) =>
      flowCost(
        spec,
        above.map((amount, at) => spec.arcs[at].low + amount),
      ),
    )
    .reduce((best, cost) => Math.min(best, cost));
}

/** By how much the supply of a set of nodes exceeds what can leave it. */
export function overflowOf({ supplies, arcs }: CostNetworkSpec, inside: ArrayLike<number>): number {
  return arcs.reduce(
    (sum, { tail, head, low, high }) =>
      inside[tail] === inside[head] ? sum : sum + (inside[tail] ? -high : low),
    supplies.reduce((sum, supply, node) => sum + inside[node] * supply, 0),
  );
}
