import { sizeOf, type Arc, type Box, type Layout, type Point, type Size } from './drawing';

export interface Cell extends Box {
  /** From 0. Either may be a fraction. */
  readonly row: number;
  readonly column: number;
}

const GAP = { x: 70, y: 64 };
const MARGIN = 24;
/** Each arc bows to one side by this share of its length, which parts it from the arc back. */
const BOW = 0.14;
const LABEL_AT = 0.42;

/** Lays a directed graph out with each node in a given place. */
export function onGrid(cells: readonly Cell[], arcs: readonly Arc[]): Layout {
  const sized = cells.map((cell) => ({ ...cell, ...sizeOf(cell.lines) }));
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(...sized.map((own) => own[side])),
  );
  const boxes = sized.map((box) => ({
    ...box,
    x: MARGIN + width / 2 + box.column * (width + GAP.x),
    y: MARGIN + height / 2 + box.row * (height + GAP.y),
  }));
  const strokes = arcs.map((arc) => {
    const [tail, head] = [boxes[arc.tail], boxes[arc.head]];
    const bend = {
      x: (tail.x + head.x) / 2 + BOW * (head.y - tail.y),
      y: (tail.y + head.y) / 2 - BOW * (head.x - tail.x),
    };
    const [from, to] = [edgeOf(tail, bend), edgeOf(head, bend)];
    return {
      ...arc,
      ...between(between(from, bend), between(bend, to)),
      path: `M${from.x},${from.y}Q${bend.x},${bend.y} ${to.x},${to.y}`,
      hasArrow: true,
    };
  });
  return {
    width: Math.max(...boxes.map(({ x }) => x)) + width / 2 + MARGIN,
    height: Math.max(...boxes.map(({ y }) => y)) + height / 2 + MARGIN,
    boxes,
    strokes,
  };
}

function between(from: Point, to: Point, share = LABEL_AT): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** Where the line from a box's centre to a point leaves the box. */
function edgeOf(box: Point & Size, towards: Point): Point {
  const across = box.width / Math.abs(towards.x - box.x);
  const down = box.height / Math.abs(towards.y - box.y);
  return between(box, towards, Math.min(across, down) / 2);
}
