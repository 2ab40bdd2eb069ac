/** Files for the reading benchmark. Each is a head, any number of entries, and a tail. */
import type { Random } from '@vcsp/families';
import { appendFileSync, statSync, writeFileSync } from 'node:fs';

/** Yields the text of a file of about `count` entries, piece by piece. */
export type Sample = (count: number, random: Random) => Iterable<string>;

interface Table {
  readonly scope: readonly number[];
  readonly costs: readonly number[];
}

/** On a grid that is 500 wide: each variable alone, with the next, and with the one below. */
function* gridScopes(variables: number): Generator<number[]> {
  for (let x = 0; x < variables; x++)
    yield* [[x], [x, (x + 1) % variables], [x, (x + 500) % variables]];
}

function* gridTables(variables: number, labels: number, random: Random): Generator<Table> {
  for (const scope of gridScopes(variables)) {
    const costs = Array.from({ length: labels ** scope.length }, () => random.integer(0, 999));
    yield { scope, costs };
  }
}

function wcsp(labels: number): Sample {
  return function* (count, random) {
    yield `grid ${count} ${labels} ${3 * count} 1000000000000\n${`${labels} `.repeat(count)}\n`;
    for (const { scope, costs } of gridTables(count, labels, random)) {
      const tuple = (cell: number): string =>
        scope.length === 1 ? `${cell}` : `${Math.floor(cell / labels)} ${cell % labels}`;
      const lines = costs.map((cost, cell) => `${tuple(cell)} ${cost}\n`);
      yield `${scope.length} ${scope.join(' ')} 0 ${costs.length}\n${lines.join('')}`;
    }
  };
}

function uai(labels: number, digits: number): Sample {
  return function* (count, random) {
    yield `MARKOV\n${count}\n${`${labels} `.repeat(count)}\n${3 * count}\n`;
    for (const scope of gridScopes(count)) yield `${scope.length} ${scope.join(' ')}\n`;
    for (const { costs } of gridTables(count, labels, random)) {
      const factors = costs.map(() => random.fraction().toPrecision(digits));
      yield `\n${costs.length}\n${factors.join(' ')}\n`;
    }
  };
}

function cfn(labels: number): Sample {
  return function* (count, random) {
    yield '{"problem": {"name": "grid", "mustbe": "<10000000000.00"},\n"variables": {';
    for (let x = 0; x < count; x++) yield `${x > 0 ? ',' : ''}\n  "x${x}": ${labels}`;
    yield '},\n"functions": {';
    let index = 0;
    for (const { scope, costs } of gridTables(count, labels, random)) {
      const names = scope.map((x) => `"x${x}"`).join(', ');
      const decimals = costs.map((cost) => cost / 100).join(', ');
      yield `${index > 0 ? ',' : ''}\n  "f${index++}": {"scope": [${names}], "costs": [${decimals}]}`;
    }
    yield '}}\n';
  };
}

function json(labels: number): Sample {
  return function* (count, random) {
    const variables = [{ name: 'x', count, values: { from: 0, to: labels - 1 } }];
    yield `{"format": "vcsp-model", "version": 1, "variables": ${JSON.stringify(variables)},\n"terms": [`;
    let separator = '';
    for (const { scope, costs } of gridTables(count, labels, random)) {
      const term = { type: 'table', scope: scope.map((x) => `x[${x}]`), costs };
      yield `${separator}\n    ${JSON.stringify(term)}`;
      separator = ',';
    }
    yield ']}\n';
  };
}

function* wcnf(count: number, random: Random): Generator<string> {
  yield `p wcnf ${count} ${4 * count} 1000000000000\n`;
  for (let clause = 0; clause < 4 * count; clause++) {
    const literals = random.sample(count, 3).map((x) => (x + 1) * (2 * random.integer(0, 1) - 1));
    yield `${random.integer(1, 999)} ${literals.join(' ')} 0\n`;
  }
}

function dimacs(
  kind: string,
  head: string,
  line: (ends: string, random: Random) => string,
): Sample {
  return function* (count, random) {
    yield `p ${kind} ${count} ${4 * count}\n${head}`;
    for (let arc = 0; arc < 4 * count; arc++)
      yield line(`${1 + (arc >> 2)} ${random.integer(1, count)}`, random);
  };
}

/** By file name. The number in it is that of the values of each variable. */
export const SAMPLES: Readonly<Record<string, Sample>> = {
  'tables-2.wcsp': wcsp(2),
  'tables-16.wcsp': wcsp(16),
  'tables-2.uai': uai(2, 6),
  'tables-16.uai': uai(16, 6),
  'long-digits-16.uai': uai(16, 17),
  'tables-2.cfn': cfn(2),
  'tables-16.cfn': cfn(16),
  'tables-2.json': json(2),
  'tables-16.json': json(16),
  'clauses.wcnf': wcnf,
  'network.max': dimacs(
    'max',
    'n 1 s\nn 2 t\n',
    (ends, random) => `a ${ends} ${random.integer(1, 999)}\n`,
  ),
  'network.min': dimacs(
    'min',
    'n 1 9\nn 2 -9\n',
    (ends, random) => `a ${ends} 0 ${random.integer(1, 999)} ${random.integer(1, 9999)}\n`,
  ),
  'graph.edge': dimacs('edge', '', (ends, random) => `e ${ends} ${random.integer(1, 999_999)}\n`),
};

/** The entries of a trial file, from which the length of an entry is estimated. */
const TRIAL_COUNT = 2000;
const FLUSHED_AT = 2 ** 22;

/** A file of about this size. */
export function writeSample(path: string, sample: Sample, megabytes: number, random: Random): void {
  const write = (count: number): number => {
    writeFileSync(path, '');
    let text = '';
    for (const piece of sample(count, random)) {
      if ((text += piece).length < FLUSHED_AT) continue;
      appendFileSync(path, text);
      text = '';
    }
    appendFileSync(path, text);
    return statSync(path).size / 1e6;
  };
  write(Math.ceil((TRIAL_COUNT * megabytes) / write(TRIAL_COUNT)));
}
