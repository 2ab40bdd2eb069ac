import { TRIANGLE_TYPES, type TriangleScheme, type TriangleType } from './dichotomies';

/** The bits of a signature. */
const [LOW_TIED, HIGH_TIED, HAS_LEAST, HAS_GREATEST] = [1, 2, 4, 8];

/** Sums up a triangle's costs in four bits, from which its type in every scheme follows. */
export class Signatures {
  static readonly COUNT = 16;
  /** Those that apply to the model. */
  readonly schemes: TriangleScheme[] = ['order', 'minimum', 'maximum'];
  private least = Infinity;
  private greatest = -Infinity;

  /** The lists together hold every pair cost of the model. */
  constructor(...lists: (Float64Array | number[])[]) {
    const levels = new Set<number>();
    for (const costs of lists) {
      for (const cost of costs) {
        this.least = Math.min(this.least, cost);
        this.greatest = Math.max(this.greatest, cost);
        if (levels.size <= 2) levels.add(cost);
      }
    }
    if (levels.size <= 2 && !levels.has(Infinity)) this.schemes.unshift('max-csp');
    if ([...levels].every((cost) => cost === 0 || cost === Infinity)) this.schemes.unshift('crisp');
  }

  of(a: number, b: number, c: number): number {
    const lower = a < b ? a : b;
    const higher = a < b ? b : a;
    const low = c < lower ? c : lower;
    const high = c > higher ? c : higher;
    const middle = c < lower ? lower : c > higher ? higher : c;
    return (
      (low === middle ? LOW_TIED : 0) |
      (middle === high ? HIGH_TIED : 0) |
      (low === this.least ? HAS_LEAST : 0) |
      (high === this.greatest ? HAS_GREATEST : 0)
    );
  }

  typeOf(signature: number, scheme: TriangleScheme): TriangleType {
    const ties = signature & (LOW_TIED | HIGH_TIED);
    const types = TRIANGLE_TYPES[scheme];
    switch (scheme) {
      case 'order':
        return types[ties];
      case 'minimum':
        return signature & HAS_LEAST ? types[ties] : 'other';
      case 'maximum':
        return signature & HAS_GREATEST ? types[ties] : 'other';
      default: {
        if (ties !== (LOW_TIED | HIGH_TIED)) return types[ties];
        // A model with a single pair cost has the higher level if that cost is positive.
        const isHigher = this.least === this.greatest ? this.least > 0 : signature & HAS_GREATEST;
        return types[isHigher ? 3 : 0];
      }
    }
  }
}
