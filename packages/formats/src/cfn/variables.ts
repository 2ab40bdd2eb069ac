import { range, type Domain, type ModelBuilder } from '@vcsp/core';
import { excerpt } from '../errors';
import { isNumber, Token, type Tokens } from './tokens';

const MAX_SIZE = 2 ** 31 - 1;

/** Declares the variables of a `.cfn` file, and then finds them and their values by name or index. */
export class CfnVariables {
  readonly sizes: Int32Array;
  private readonly domains: Domain[] = [];
  private readonly byName = new Map<string, number>();

  constructor(
    private readonly tokens: Tokens,
    model: ModelBuilder,
  ) {
    tokens.open('the variables');
    while (!tokens.closes()) {
      const name = this.readName() ?? String(this.domains.length);
      const { index, domain } = model.variable(name, this.readValues());
      this.byName.set(name, index);
      this.domains.push(domain);
    }
    this.sizes = Int32Array.from(this.domains, ({ size }) => size);
  }

  readScope(): number[] {
    const { tokens } = this;
    const scope: number[] = [];
    tokens.open('a scope');
    while (!tokens.closes()) {
      const index = tokens.index('a variable');
      const variable = index < 0 ? this.byName.get(tokens.text()) : index;
      if (variable === undefined || variable >= this.sizes.length)
        throw tokens.scanner.error(`there is no variable ${excerpt(tokens.text())}`);
      scope.push(variable);
    }
    return scope;
  }

  /** Returns its position. */
  readValue(variable: number): number {
    const { tokens } = this;
    const domain = this.domains[variable];
    const index = tokens.index('a value');
    const isIndex = index >= 0 && index < domain.size;
    if (isIndex && domain.range) return index;
    const text = tokens.text();
    const named = domain.positionOf(text);
    if (isIndex && named >= 0 && named !== index)
      throw tokens.scanner.error(`${text} is the name of one value and the index of another`);
    if (isIndex || named >= 0) return isIndex ? index : named;
    const name = [...this.byName.keys()][variable];
    throw tokens.scanner.error(`${excerpt(text)} is not a value of ${excerpt(name)}`);
  }

  private readName(): string | undefined {
    const { tokens } = this;
    if (tokens.peek() === Token.Open) return undefined;
    const word = tokens.word('a variable');
    if (!isNumber(word)) return word;
    tokens.scanner.position = tokens.scanner.start;
    return undefined;
  }

  private readValues(): Domain | string[] {
    const { tokens } = this;
    // A negative size asks toulbar2 to store the domain as an interval; the values are the same.
    if (tokens.peek() !== Token.Open)
      return range(0, Math.abs(tokens.integer('a domain size', -MAX_SIZE, MAX_SIZE)) - 1);
    const values: string[] = [];
    tokens.open('the values');
    while (!tokens.closes()) values.push(tokens.word('the name of a value'));
    return values;
  }
}
