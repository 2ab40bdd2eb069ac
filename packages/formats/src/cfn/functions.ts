/** The cost functions of a `.cfn` file, as they are written. */
import { excerpt } from '../errors';
import type { Parameters } from '../keywords/parameters';
import { readerOf, type AddTerms } from '../keywords/read';
import { cellsOf } from '../model-source';
import type { CostStore } from './costs';
import { isNumber, Token, type Tokens } from './tokens';
import type { CfnVariables } from './variables';

export interface Table {
  readonly kind: 'table';
  readonly scope: number[];
  /** Its costs in the store. With `tuples`, the first is the default. */
  readonly start: number;
  readonly end: number;
  readonly tuples?: number[];
  isShared: boolean;
}

interface Reference {
  readonly kind: 'reference';
  readonly scope: number[];
  readonly name: string;
}

type Body = Table | Reference | { readonly kind: 'keyword'; readonly add: AddTerms };

export interface CfnFunction {
  readonly offset: number;
  readonly name: string | undefined;
  readonly body: Body;
}

export class FunctionReader {
  private readonly parameters: Parameters;

  constructor(
    private readonly tokens: Tokens,
    private readonly variables: CfnVariables,
    private readonly store: CostStore,
  ) {
    this.parameters = parametersOf(tokens, store);
  }

  readAll(): CfnFunction[] {
    const { tokens } = this;
    const functions: CfnFunction[] = [];
    tokens.open('the functions');
    while (!tokens.closes()) {
      const name = tokens.peek() === Token.Word ? tokens.word('') : undefined;
      tokens.open('a function');
      const offset = tokens.scanner.start;
      tokens.tag('scope');
      functions.push({ offset, name, body: this.readBody(this.variables.readScope()) });
      tokens.close('the function');
    }
    return functions;
  }

  private readBody(scope: number[]): Body {
    const { tokens } = this;
    if (tokens.tag('type')) return this.readKeyword(scope, tokens.word('a type'));
    if (tokens.tag('defaultcost')) return this.readSparse(scope);
    const isTagged = tokens.tag('costs');
    if (tokens.peek() === Token.Open) return this.readDense(scope);
    const name = tokens.word('the costs');
    const { start } = tokens.scanner;
    if (isTagged || tokens.peek() === Token.Close) return { kind: 'reference', scope, name };
    if (!isNumber(name)) return this.readKeyword(scope, name);
    tokens.scanner.position = start;
    return this.readSparse(scope);
  }

  private readDense(scope: number[]): Table {
    const { tokens, store } = this;
    const start = store.costs.length;
    tokens.open('the costs');
    store.readList();
    const end = store.costs.length;
    const cells = cellsOf(scope, this.variables.sizes);
    if (end - start !== cells)
      throw tokens.scanner.error(`the table has ${end - start} costs, but its scope has ${cells}`);
    return { kind: 'table', scope, start, end, isShared: false };
  }

  private readSparse(scope: number[]): Table {
    const { tokens, store, variables } = this;
    const start = store.costs.length;
    const tuples: number[] = [];
    store.readOne();
    tokens.tag('costs');
    tokens.open('a list of tuples and costs');
    while (!tokens.closes()) {
      for (let at = 0; at < scope.length; at++) tuples.push(variables.readValue(scope[at]));
      store.readOne();
    }
    return { kind: 'table', scope, start, end: store.costs.length, tuples, isShared: false };
  }

  private readKeyword(scope: number[], keyword: string): Body {
    const { tokens, parameters } = this;
    const reader = readerOf(keyword, parameters, scope);
    if (!tokens.tag('params')) tokens.tag('parameters');
    tokens.open(`the parameters of ${keyword}`);
    const add = reader(parameters, scope);
    tokens.close(`the parameters of ${keyword}`);
    return { kind: 'keyword', add };
  }
}

function parametersOf(tokens: Tokens, store: CostStore): Parameters {
  const { scanner } = tokens;
  return {
    word(tag, what) {
      tokens.tag(tag);
      return tokens.word(what);
    },
    integer(tag, what, low, high) {
      tokens.tag(tag);
      return tokens.integer(what, low, high);
    },
    penalty(tag, what) {
      tokens.tag(tag);
      const penalty = store.readExact(what);
      if (typeof penalty === 'number' || penalty.numerator >= 0n) return penalty;
      throw scanner.error(
        `the cost ${excerpt(tokens.text())} would reward a violation; it needs the other sign`,
      );
    },
    list(tag, readItem) {
      tokens.tag(tag);
      tokens.open(`the list "${tag}"`);
      while (!tokens.closes()) readItem();
    },
    record(readFields) {
      tokens.open('a value and its bounds, in brackets');
      readFields();
      tokens.close('the bounds of a value');
    },
    hasMore: () => tokens.peek() !== Token.Close,
    error: (reason, code) => scanner.error(reason, code),
  };
}

/**
 * By function: the table that it has or shares, if any. A name means the next function that has it,
 * or else the last.
 */
export function findTables(
  functions: readonly CfnFunction[],
  { scanner }: Tokens,
): (Table | undefined)[] {
  const tables = functions.map(({ body }) => (body.kind === 'table' ? body : undefined));
  if (functions.every(({ body }) => body.kind !== 'reference')) return tables;
  const byName = new Map(functions.map(({ name }, index) => [name, index]));
  const resolve = (index: number): void => {
    const { body } = functions[index];
    if (body.kind !== 'reference') return;
    const table = (tables[index] ??= tables[byName.get(body.name) ?? index]);
    if (table) table.isShared = true;
  };
  for (let index = functions.length - 1; index >= 0; index--) {
    resolve(index);
    byName.set(functions[index].name, index);
  }
  functions.forEach(({ body, offset }, index) => {
    resolve(index);
    if (body.kind === 'reference' && !tables[index])
      throw scanner.error(`there is no table called ${excerpt(body.name)}`, 'invalid', offset);
  });
  return tables;
}
