/** Models of the triangle and narrow classes, and some of no class, as `.wcsp` text. */
import type { Random } from './random';

type Cost = (...values: number[]) => number;

/** Writes out every table, with the variables, their values and the tables each in a random order. */
class ShuffledModel {
  private readonly tables: string[] = [];
  private readonly names: Int32Array;
  /** By variable and position in the file: the value. */
  private readonly orders: Int32Array[];
  private worst = 0;

  constructor(
    readonly count: number,
    private readonly size: number,
    private readonly random: Random,
  ) {
    this.names = random.permutation(count);
    this.orders = Array.from(this.names, () => random.permutation(size));
  }

  /** On one variable or two. */
  table(scope: number[], cost: Cost): void {
    const cells = scope.reduce<number[][]>(
      (tuples) =>
        tuples.flatMap((tuple) => Array.from({ length: this.size }, (_, at) => [...tuple, at])),
      [[]],
    );
    const costs = cells.map((tuple) =>
      cost(...tuple.map((at, place) => this.orders[scope[place]][at])),
    );
    const lines = cells.flatMap((tuple, cell) =>
      costs[cell] > 0 ? [`\n${tuple.join(' ')} ${costs[cell]}`] : [],
    );
    const variables = scope.map((variable) => this.names[variable]).join(' ');
    this.tables.push(`${scope.length} ${variables} 0 ${lines.length}${lines.join('')}`);
    this.worst += Math.max(...costs);
  }

  randomUnaries(most: number): this {
    for (let x = 0; x < this.count; x++) this.table([x], () => this.random.integer(0, most));
    return this;
  }

  everyPair(cost: (x: number, y: number) => Cost): this {
    for (let x = 0; x < this.count; x++) for (let y = 0; y < x; y++) this.table([x, y], cost(x, y));
    return this;
  }

  toWcsp(name: string): string {
    const { count, size, tables } = this;
    const listed = Array.from(this.random.permutation(tables.length), (at) => tables[at]);
    const header = `${name} ${count} ${size} ${tables.length} ${this.worst + 1}`;
    return `${header}\n${Array<number>(count).fill(size).join(' ')}\n${listed.join('\n')}\n`;
  }
}

/**
 * Type {>M, M} with M = 100. Nearly every one of a variable's 6 values has a bargain, at 0 to 99, with
 * one value of another. With a `flaw`, one cell of the last table is off.
 */
export function pairing(count: number, random: Random, flaw = 0): string {
  const size = 6;
  const choices = random.permutation(count * size);
  const partner = new Int32Array(choices.length);
  choices.forEach((choice, at) => (partner[choice] = choices[at ^ 1]));
  return new ShuffledModel(count, size, random)
    .randomUnaries(30)
    .everyPair((x, y) => (a, b) => {
      if (x === count - 1 && y === x - 1 && a + b === 0) return 100 + flaw;
      return partner[x * size + a] === y * size + b ? random.integer(0, 99) : 100;
    })
    .toWcsp('pairing');
}

/** Type {>0, 0}: two of each variable's 4 values are in each camp, and two across cost 3. */
export function twoCamps(count: number, random: Random): string {
  return new ShuffledModel(count, 4, random)
    .randomUnaries(20 * count)
    .everyPair(() => (a, b) => 3 * ((a ^ b) & 1))
    .toWcsp('two-camps');
}

/** Variables of `size` values in rows of `columns`, with tables of costs 0 to 99 between neighbours. */
export function randomGrid(count: number, columns: number, size: number, random: Random): string {
  const model = new ShuffledModel(count, size, random).randomUnaries(99);
  const cost = (): number => random.integer(0, 99);
  for (let x = 0; x < count; x++) {
    if (x % columns > 0) model.table([x - 1, x], cost);
    if (x >= columns) model.table([x - columns, x], cost);
  }
  return model.toWcsp('grid');
}

/** A table of costs 0 to 99 on every pair of variables. */
export function randomClique(count: number, size: number, random: Random): string {
  return new ShuffledModel(count, size, random)
    .everyPair(() => () => random.integer(0, 99))
    .toWcsp('clique');
}
