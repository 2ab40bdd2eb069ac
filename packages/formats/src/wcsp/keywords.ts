/** How a `.wcsp` file writes a cost function that is given by a keyword. */
import type { Scanner } from '../input/scanner';
import { Words } from '../input/words';
import type { Parameters } from '../keywords/parameters';
import type { Penalties } from '../keywords/penalties';
import { checkDistinct, readerOf } from '../keywords/read';

const UPPER_BOUND = new Words(['ub']);

/** Parameters have no tags, and a list begins with its length. */
export class KeywordReader {
  private readonly parameters: Parameters;

  constructor(
    private readonly scanner: Scanner,
    private readonly target: Penalties,
    /** Gives `Infinity` from the upper bound on. */
    readCost: (what: string) => number,
  ) {
    this.parameters = {
      word: (_, what) => scanner.word(what),
      integer: (_, what, low, high) => scanner.integer(what, low, high),
      penalty: (_, what) => (scanner.oneOf(UPPER_BOUND) >= 0 ? Infinity : readCost(what)),
      list(_, readItem) {
        for (let left = scanner.count('a number of values'); left > 0; left--) readItem();
      },
      record: (readFields) => readFields(),
      hasMore: () => !scanner.atEndOfLine(),
      error: (reason, code) => scanner.error(reason, code),
    };
  }

  /** Reads the keyword and its parameters, and adds any number of terms. */
  read(scope: readonly number[], isShared: boolean): void {
    const { scanner, parameters } = this;
    const keyword = scanner.word('a keyword').toLowerCase();
    const reader = keyword === 'clique' ? undefined : readerOf(keyword, parameters, scope);
    if (isShared) throw scanner.error(`only tables can be shared, not ${keyword}`);
    if (reader) reader(parameters, scope)(this.target);
    else this.readClique(scope);
  }

  private readClique(scope: readonly number[]): void {
    const { scanner, target } = this;
    checkDistinct('clique', this.parameters, scope);
    if (scanner.count('the number 1') !== 1) {
      throw scanner.error('a clique that allows other than 1 is not supported', 'unsupported');
    }
    const variables: number[] = [];
    const positions: number[] = [];
    for (const variable of scope) {
      for (let left = scanner.count('a number of values'); left > 0; left--) {
        variables.push(variable);
        positions.push(scanner.integer('a value', 0, target.sizes[variable] - 1));
      }
    }
    target.count({ variables, positions }, Infinity, (count) => count - 1);
  }
}
