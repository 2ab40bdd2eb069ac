import {
  componentsOf,
  edgesOf,
  graphOf,
  gridOf,
  isPlanar,
  matrixOf,
  multigraphs,
  renumbered,
  simpleGraphs,
  upTo,
  type Edge,
  type GraphSpec,
} from '@vcsp/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planarEmbedding } from '../index';

/** Checks an embedding by Euler's formula, and returns whether there is one. */
function isDrawn(graph: GraphSpec) {
  const result = planarEmbedding(graph);
  if (result.status !== 'planar') return false;
  const matrix = matrixOf(graph);
  const nodes = upTo(graph.nodeCount);
  const rings = nodes.map((v) => [
    ...result.neighbours.subarray(result.start[v], result.start[v + 1]),
  ]);
  expect(rings.map((ring) => ring.toSorted((a, b) => a - b))).toEqual(
    matrix.map((row) => nodes.filter((other) => row[other])),
  );
  const walked = new Set<string>();
  let faces = rings.filter((ring) => ring.length === 0).length;
  rings.forEach((ring, node) => {
    for (const other of ring) {
      if (!walked.has(`${node} ${other}`)) faces++;
      for (let [a, b] = [node, other]; !walked.has(`${a} ${b}`);) {
        walked.add(`${a} ${b}`);
        [a, b] = [b, rings[b][(rings[b].indexOf(a) + 1) % rings[b].length]];
      }
    }
  });
  expect(nodes.length - walked.size / 2 + faces).toBe(2 * componentsOf(matrix, nodes).length);
  return true;
}

it('agrees with a search for forbidden minors', () => {
  const seen = new Set<boolean>();
  fc.assert(
    fc.property(fc.oneof(simpleGraphs(7), multigraphs(8, 4)), (graph) => {
      const planar = isPlanar(graph);
      expect(isDrawn(graph)).toBe(planar);
      seen.add(planar);
    }),
  );
  expect(seen.size).toBe(2);
});

/** A grid with a diagonal in each cell, less some edges, and with `extra` edges anywhere. */
const meshes = (extra: number) =>
  renumbered(
    fc.tuple(fc.infiniteStream(fc.noBias(fc.nat(48))), fc.nat(25)).map(([draws, loss]) => {
      const draw = () => draws.next().value as number;
      const diagonals = upTo(42)
        .filter((node) => node % 7 < 6)
        .map((node): Edge => (draw() % 2 === 0 ? [node, node + 8] : [node + 1, node + 7]));
      const kept = [...edgesOf(gridOf(7, 7)), ...diagonals].filter(() => draw() >= loss);
      return graphOf(49, [...kept, ...upTo(extra).map((): Edge => [draw(), draw()])]);
    }),
  );

it('draws every mesh, and nothing wrongly when edges are added', () => {
  fc.assert(fc.property(meshes(0), isDrawn));
  const outcomes = fc.sample(meshes(2)).map(isDrawn);
  expect(new Set(outcomes).size).toBe(2);
});

it('takes a graph whose search is 100,000 nodes deep', () => {
  const grid = gridOf(316, 316);
  expect(planarEmbedding(grid).status).toBe('planar');
  const crossed = graphOf(grid.nodeCount, [...edgesOf(grid), [1000, 90_000]]);
  expect(planarEmbedding(crossed).status).toBe('not-planar');
});
