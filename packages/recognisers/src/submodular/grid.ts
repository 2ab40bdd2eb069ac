/** Four cells of a grid, by rank, that break submodularity. */
export interface Violation {
  readonly rows: readonly [number, number];
  readonly columns: readonly [number, number];
}

/** One side of a grid: the ranks that are in use, and where each is stored. */
class Lines {
  /** How many ranks there are, and how many are in use. */
  size = 0;
  count = 0;
  rank = new Int32Array(0);
  offset = new Int32Array(0);

  /** Rank r stands for the value `order[start + r]`, stored `base + stride × value` along. */
  reset(order: Int32Array, start: number, size: number, base: number, stride: number): void {
    if (size > this.rank.length) {
      this.rank = new Int32Array(2 * size);
      this.offset = new Int32Array(2 * size);
    }
    this.size = this.count = size;
    for (let rank = 0; rank < size; rank++) {
      this.rank[rank] = rank;
      this.offset[rank] = base + stride * order[start + rank];
    }
  }

  /** Turns the ranks round. Only before any line is dropped. */
  reverse(): void {
    this.offset.subarray(0, this.size).reverse();
  }

  keepOnly(isKept: (line: number) => boolean): void {
    let count = 0;
    for (let line = 0; line < this.count; line++) {
      if (!isKept(line)) continue;
      this.rank[count] = this.rank[line];
      this.offset[count++] = this.offset[line];
    }
    this.count = count;
  }
}

/** A reusable view of a binary function as a table, in any order of its rows and columns. */
export class Grid {
  costs: Float64Array = new Float64Array(0);
  readonly rows = new Lines();
  readonly columns = new Lines();

  at(row: number, column: number): number {
    return this.costs[this.rows.offset[row] + this.columns.offset[column]];
  }

  violation(row: number, otherRow: number, column: number, otherColumn: number): Violation {
    const ranks = ({ rank }: Lines, a: number, b: number): [number, number] => [
      rank[Math.min(a, b)],
      rank[Math.max(a, b)],
    ];
    return {
      rows: ranks(this.rows, row, otherRow),
      columns: ranks(this.columns, column, otherColumn),
    };
  }
}
