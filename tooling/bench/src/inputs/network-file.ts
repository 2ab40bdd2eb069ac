import { readFileSync } from 'node:fs';

/**
 * A network as the benchmark programs read it: its size, source and sink; then tails, heads,
 * capacities, and reverse capacities, costs or weights; then any supplies.
 */
export class NetworkFile {
  private readonly columns: number[][] = [[], [], [], []];

  add(...entries: [tail: number, head: number, capacity: number, last: number]): void {
    entries.forEach((entry, index) => this.columns[index].push(entry));
  }

  encode(nodeCount: number, source: number, sink: number, supplies = new Int32Array()): Int32Array {
    const count = this.columns[0].length;
    const words = new Int32Array(4 + 4 * count + supplies.length);
    words.set([nodeCount, count, source, sink]);
    this.columns.forEach((column, index) => words.set(column, 4 + index * count));
    words.set(supplies, 4 + 4 * count);
    return words;
  }
}

type Column = 'tails' | 'heads' | 'capacities' | 'last' | 'supplies';

/** The file that a runner was given. */
export function readWords(): Int32Array {
  const bytes = readFileSync(process.argv[2]);
  return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

export function readNetwork(): Record<'nodeCount' | 'source' | 'sink', number> &
  Record<Column, Int32Array> {
  const words = readWords();
  const [nodeCount, arcCount, source, sink] = words;
  const [tails, heads, capacities, last] = [0, 1, 2, 3].map((column) =>
    words.subarray(4 + column * arcCount, 4 + (column + 1) * arcCount),
  );
  const supplies = words.subarray(4 + 4 * arcCount);
  return { nodeCount, source, sink, tails, heads, capacities, last, supplies };
}
