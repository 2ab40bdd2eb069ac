import type { Segments } from './segments';

/**
 * Keeps the full segments of each arc with breakpoints before its empty ones. Only the two at that
 * boundary need ever enter the tree: they are at least as good as any other in the same direction.
 */
export class ConvexArcs {
  /** The arcs that have very many segments. */
  readonly long: number[] = [];
  /** By arc: the place in `pieces` of its first segment that is not stored reversed. */
  private readonly boundary: Int32Array;

  constructor(
    private readonly segments: Segments,
    longFrom: number,
  ) {
    const { pieceStart } = segments;
    this.boundary = pieceStart.slice(0, -1);
    for (let arc = 0; arc < this.boundary.length; arc++) {
      if (pieceStart[arc + 1] - pieceStart[arc] >= longFrom) this.long.push(arc);
    }
  }

  /** The first segment that is not reversed (0), or the last that is (1); −1 if there is none. */
  atBoundary(arc: number, reversed: number): number {
    const { pieceStart, pieces } = this.segments;
    const at = this.boundary[arc] - reversed;
    return at >= pieceStart[arc] && at < pieceStart[arc + 1] ? pieces[at] : -1;
  }

  /** The segment to take in place of this one. */
  nearest(segment: number): number {
    if (this.boundary.length === 0) return segment;
    const origin = this.segments.origin[segment];
    return this.has(origin >> 1) ? this.atBoundary(origin >> 1, origin & 1) : segment;
  }

  noteReversal(segment: number): void {
    const origin = this.segments.origin[segment];
    if (this.has(origin >> 1)) this.boundary[origin >> 1] += origin & 1 ? 1 : -1;
  }

  private has(arc: number): boolean {
    const { pieceStart } = this.segments;
    return arc < this.boundary.length && pieceStart[arc] < pieceStart[arc + 1];
  }
}
