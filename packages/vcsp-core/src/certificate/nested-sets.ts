import { list, whole, wholes, type Fields } from './fields';

/** The fields of a `Nesting` of `length` members, checked. */
export class NestedSets {
  readonly parents: readonly number[];
  readonly smallest: readonly number[];
  /** By set: the largest that contains it. */
  private readonly roots: number[] = [];

  constructor({ parents, smallest }: Fields, length: number) {
    this.parents = list(parents, 'parents').map((parent, set) => whole(parent, 'parents', -1, set));
    this.smallest = wholes(smallest, 'smallest', { length, low: -1, end: this.parents.length });
    this.parents.forEach((parent, set) => this.roots.push(parent < 0 ? set : this.roots[parent]));
  }

  /** The smallest set that contains these two, or −1. */
  around(a: number, b: number): number {
    if (a < 0 || b < 0 || this.roots[a] !== this.roots[b]) return -1;
    while (a !== b) {
      if (a > b) a = this.parents[a];
      else b = this.parents[b];
    }
    return a;
  }
}
