/** The arithmetic functions of toulbar2's formats, as functions of d = x − y. */

/** By how much d misses the comparison with a constant. */
const GAPS = {
  '>=': (d: number, constant: number): number => constant - d,
  '>': (d: number, constant: number): number => constant + 1 - d,
  '<=': (d: number, constant: number): number => d - constant,
  '<': (d: number, constant: number): number => d + 1 - constant,
  '=': (d: number, constant: number): number => Math.abs(d - constant),
};

export type Comparison = keyof typeof GAPS;
export const COMPARISONS = Object.keys(GAPS) as Comparison[];

/** Costs the gap, and forbids one that is wider than `widest`. */
export function comparisonCost(
  comparison: Comparison,
  constant: number,
  widest: number,
): (d: number) => number {
  return (d) => {
    const gap = GAPS[comparison](d, constant);
    return gap <= widest ? Math.max(0, gap) : Infinity;
  };
}

/** 1 where two tasks that start at x and y overlap, and otherwise 0. */
export function overlap(xLength: number, yLength: number): (d: number) => number {
  return (d) => (d >= yLength || -d >= xLength ? 0 : 1);
}
