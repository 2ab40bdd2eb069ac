import type { Edge } from '../building/graphs';
import { Sketch } from '../building/sketch';
import { addNodes, BOOLEAN } from '../building/variables';

/** Boolean nodes with these costs on each edge. A divided edge is a path through two new nodes. */
export function withPaths(
  nodeCount: number,
  kept: readonly Edge[],
  divided: readonly Edge[],
  costs: readonly number[],
): Sketch {
  const sketch = new Sketch();
  addNodes(sketch, nodeCount, BOOLEAN);
  for (const { tail, head } of kept) sketch.add([tail, head], costs);
  for (const { tail, head, index } of divided) {
    const [a, b] = ['a', 'b'].map((letter) => sketch.variable(`e${index + 1}${letter}`, BOOLEAN));
    sketch.add([tail, a], costs);
    sketch.add([a, b], costs);
    sketch.add([b, head], costs);
  }
  return sketch;
}
