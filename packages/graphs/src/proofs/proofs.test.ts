import {
  cheapestFlow,
  costNetworks,
  draws,
  enumerateCuts,
  heaviestMatchings,
  multigraphs,
  networks,
  weighted,
  type Draw,
} from '@vcsp/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  maxFlow,
  maxWeightMatching,
  minCostFlow,
  minWeightPerfectMatching,
  verifyMaxFlow,
  verifyMaxWeightMatching,
  verifyMinCostFlow,
  verifyMinWeightPerfectMatching,
  type GraphVerification,
} from '../index';
import { columns } from '../min-cost/columns.fixture';

/** A copy with a few entries changed, in any of the arrays that it holds. */
function corrupted<T>(data: T, draw: Draw): T {
  if (Array.isArray(data) || ArrayBuffer.isView(data)) {
    const entries = Array.from(data as number[]).filter(() => draw(40) > 0);
    return entries.map((entry) => (draw(8) > 0 ? entry : entry + [-1, 1, 0.5, NaN][draw(4)])) as T;
  }
  if (typeof data !== 'object' || data === null) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, own]) => [key, corrupted(own, draw)]),
  ) as T;
}

/** The honest proof holds, and a forged one holds only if it shows the same. No value stands for no solution. */
function expectSound<Proof>(
  proof: Proof,
  others: Proof[],
  check: (proof: Proof) => GraphVerification,
  value: number | undefined,
  draw: Draw,
) {
  expect(check(proof)).toEqual({ status: 'valid', value });
  for (const forged of [
    ...others,
    ...[proof, proof, proof, ...others].map((own) => corrupted(own, draw)),
  ]) {
    const verdict = check(forged);
    if (verdict.status === 'valid') expect(verdict.value).toBe(value);
  }
}

it('checks maximum flows and their cuts', () => {
  fc.assert(
    fc.property(networks(6, 12), draws, (network, draw) => {
      const result = maxFlow(network);
      if (result.status !== 'optimal') return;
      const proof = { flows: result.flows(), cut: result.minCut() };
      const idle = { ...proof, flows: proof.flows.map(() => 0) };
      expectSound(
        proof,
        [idle],
        (own) => verifyMaxFlow(network, own),
        enumerateCuts(network).value,
        draw,
      );
    }),
  );
});

it('checks minimum-cost flows, and cuts that show there is none', () => {
  fc.assert(
    fc.property(costNetworks({ maxNodes: 4, maxArcs: 5, infinite: false }), draws, (spec, draw) => {
      const network = columns(spec);
      const costs = spec.arcs.map(({ cost }) => cost - draw(6));
      const [proof, ...others] = [
        network,
        { ...network, costs },
        { ...network, capacities: network.lowerBounds },
      ]
        .map((own) => minCostFlow(own))
        .filter((result) => result.status === 'optimal' || result.status === 'infeasible');
      const optimum = cheapestFlow(spec);
      expectSound(
        proof,
        others,
        (own) => verifyMinCostFlow(network, own),
        optimum < Infinity ? optimum : undefined,
        draw,
      );
    }),
  );
});

it('checks matchings of each kind, and barriers', () => {
  fc.assert(
    fc.property(
      weighted(multigraphs(8, 2), fc.integer({ min: -3, max: 9 })),
      draws,
      (graph, draw) => {
        const bySize = heaviestMatchings(graph, graph.weights);
        const other = { ...graph, weights: graph.weights.map(() => draw(9)) };
        const heaviest = [graph, other]
          .flatMap((own) =>
            [false, true].map((maxCardinality) => maxWeightMatching(own, { maxCardinality })),
          )
          .filter((result) => result.status === 'optimal');
        [Math.max(...bySize), bySize.at(-1)].forEach((value, at) => {
          const options = { maxCardinality: at === 1 };
          expectSound(
            heaviest[at],
            heaviest,
            (own) => verifyMaxWeightMatching(graph, own, options),
            value,
            draw,
          );
        });

        const negated = heaviestMatchings(
          graph,
          graph.weights.map((weight) => -weight),
        );
        const lightest =
          2 * (negated.length - 1) === graph.nodeCount
            ? 0 - negated[negated.length - 1]
            : undefined;
        const bare = {
          nodeCount: graph.nodeCount,
          tails: graph.tails.slice(2),
          heads: graph.heads.slice(2),
        };
        const [proof, ...others] = [graph, other, bare]
          .map((own) => minWeightPerfectMatching(own))
          .filter((result) => result.status !== 'stopped');
        expectSound(
          proof,
          others,
          (own) => verifyMinWeightPerfectMatching(graph, own),
          lightest,
          draw,
        );
      },
    ),
  );
});
