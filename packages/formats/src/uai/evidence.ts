import type { Scanner } from '../input/scanner';

/** In place of an observed value. */
export const FREE = -1;

/**
 * By variable, the observed value or `FREE`. The file is a count and that many pairs of variable
 * and value; older files put a number of samples, which must be 1, before that.
 */
export function readEvidence(scanner: Scanner | undefined, sizes: Int32Array): Int32Array {
  const observed = new Int32Array(sizes.length).fill(FREE);
  if (!scanner || scanner.atEnd()) return observed;

  const words = countWords(scanner);
  scanner.position = 0;
  let count = scanner.count('the number of observations');
  // Only the number of words tells the two layouts apart.
  if (count === 1 && words % 2 === 0) count = scanner.count('the number of observations');
  for (let index = 0; index < count; index++) {
    const variable = scanner.integer('a variable', 0, sizes.length - 1);
    const value = scanner.integer('a value', 0, sizes[variable] - 1);
    if (observed[variable] !== FREE && observed[variable] !== value) {
      throw scanner.error(
        `variable ${variable} is observed as both ${observed[variable]} and ${value}`,
      );
    }
    observed[variable] = value;
  }
  scanner.expectEnd(`the ${count} observations that the file declares; one sample is read`);
  return observed;
}

function countWords(scanner: Scanner): number {
  let words = 0;
  for (; !scanner.atEnd(); words++) scanner.skipWord('');
  return words;
}
