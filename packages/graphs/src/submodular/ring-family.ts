/** Families of sets that are closed under union and intersection. */
import { checkLength, checkNodes } from '../checks';
import { accumulate } from '../kernels/arrays';

/** The sets that are allowed. The function is never called on another, and may be infinite there. */
export interface RingFamily {
  /** Elements that every set holds, such as the s of an (s, t) problem. */
  readonly include?: ArrayLike<number>;
  /** Elements that no set holds. */
  readonly exclude?: ArrayLike<number>;
  /** A set that holds `tails[i]` holds `heads[i]` too. */
  readonly implications?: { readonly tails: ArrayLike<number>; readonly heads: ArrayLike<number> };
}

export function checkFamily(size: number, family: RingFamily): void {
  const { include = [], exclude = [], implications: { tails = [], heads = [] } = {} } = family;
  checkLength('heads', heads, tails.length, 'implications');
  for (const [field, elements] of Object.entries({ include, exclude, tails, heads }))
    checkNodes(field, elements, size, 'elements');
}

/** Follows the implications, forwards or backwards. */
export class Closure {
  private readonly start: Int32Array;
  private readonly heads: Int32Array;
  /** The elements that the latest call of `mark` reached. */
  readonly reached: Int32Array;

  constructor(size: number, tails: ArrayLike<number> = [], heads: ArrayLike<number> = []) {
    this.start = new Int32Array(size + 1);
    for (let at = 0; at < tails.length; at++) this.start[tails[at] + 1]++;
    accumulate(this.start);
    const free = this.start.slice();
    this.heads = new Int32Array(tails.length);
    for (let at = 0; at < tails.length; at++) this.heads[free[tails[at]]++] = heads[at];
    this.reached = new Int32Array(size);
  }

  /** Gives this mark to the element and all that follows from it. Returns how many did not have it. */
  mark(element: number, marks: Uint8Array, mark: number): number {
    if (marks[element] === mark) return 0;
    const { start, heads, reached } = this;
    let count = 1;
    marks[(reached[0] = element)] = mark;
    for (let next = 0; next < count; next++) {
      for (let at = start[reached[next]]; at < start[reached[next] + 1]; at++) {
        if (marks[heads[at]] !== mark) marks[(reached[count++] = heads[at])] = mark;
      }
    }
    return count;
  }
}
