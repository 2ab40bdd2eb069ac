import { graphlib, layout } from '@dagrejs/dagre';
import { curveBasis, line } from 'd3-shape';
import { sizeOf, type Arc, type Box, type Layout, type Point, type Size } from './drawing';

const curve = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).curve(curveBasis);

/** Lays a directed graph out in layers: left to right, or bottom to top. */
export function inLayers(
  boxes: readonly Box[],
  arcs: readonly Arc[],
  rankdir: 'LR' | 'BT',
): Layout {
  const graph = new graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir, nodesep: 26, edgesep: 14, ranksep: 44, marginx: 8, marginy: 8 });
  boxes.forEach(({ lines }, node) => graph.setNode(String(node), sizeOf(lines)));
  arcs.forEach(({ tail, head, label = '' }, arc) => {
    const room = { width: sizeOf([label]).width - 10, height: 12, labelpos: 'c' };
    graph.setEdge(String(tail), String(head), room, String(arc));
  });
  layout(graph);
  const { width, height } = graph.graph() as Size;
  return {
    width,
    height,
    boxes: boxes.map((box, node) => ({ ...box, ...(graph.node(String(node)) as Point & Size) })),
    strokes: arcs.map((own, arc) => {
      const { x, y, points } = graph.edge(
        String(own.tail),
        String(own.head),
        String(arc),
      ) as Point & { points: Point[] };
      return { ...own, x, y, path: curve(points) ?? '', hasArrow: true };
    }),
  };
}
