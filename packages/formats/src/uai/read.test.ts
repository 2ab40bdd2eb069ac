import { evaluate, type Instance } from '@vcsp/core';
import { describe, expect, it } from 'vitest';
import { allCosts } from '../costs.fixture';
import { readUai } from '../index';

const NETWORK = `BAYES
3
2 2 3
2
1 0
3 0 1 2

2
0.25 7.5e-1

12
0.1 0.2 0.7  0 0.5 0.5
1 0.0 0  .3 0.3 0.4
`;

function probability(instance: Instance, ...values: number[]) {
  const evaluation = evaluate(instance, Int32Array.from(values));
  return evaluation.status === 'allowed' ? Math.exp(-evaluation.cost.toNumber()) : 0;
}

describe('readUai', () => {
  it('costs −ln of the product, last variable fastest, with zeros forbidden', () => {
    const instance = readUai(NETWORK);
    expect(probability(instance, 0, 0, 2)).toBeCloseTo(0.25 * 0.7, 8);
    expect(probability(instance, 1, 1, 0)).toBeCloseTo(0.75 * 0.3, 8);
    expect([probability(instance, 0, 1, 0), probability(instance, 1, 0, 1)]).toEqual([0, 0]);
    expect(instance.tolerance).toBeGreaterThan(0);
    expect(instance.tolerance).toBeLessThan(2e-9);
  });

  it.each(['1 1 1', '1\n1 1 1\n', '2 1 1 1 1'])(
    'applies the evidence %j, and narrows the tables',
    (input) => {
      const instance = readUai(NETWORK, { evidence: { input } });
      expect(probability(instance, 1, 1, 2)).toBeCloseTo(0.75 * 0.4, 8);
      expect(probability(instance, 0, 0, 2)).toBe(0);
      expect([...instance.terms.scopes]).toEqual([0, 0, 2, 1]);
    },
  );

  it.each(['', '0', '1\n0\n'])('takes %j as no evidence', (input) => {
    expect(probability(readUai(NETWORK, { evidence: { input } }), 0, 0, 2)).toBeCloseTo(0.175, 8);
  });

  it('keeps factors that a double cannot hold', () => {
    expect(probability(readUai('MARKOV 1 1 2 1 0 1 0 1 2e-400 1 1e400'), 0)).toBeCloseTo(2, 7);
  });

  it.each([
    ['MARKOF 1', ':1: expected MARKOV or BAYES'],
    [NETWORK.replace('3 0 1 2', '3 0 1 3'), ':6: expected a variable from 0 to 2'],
    [NETWORK.replace('12', '11'), ':11: table 2 has 11 entries, but its scope has 12'],
    [NETWORK.replace('0.25', 'nan'), ':9: expected a table entry, found "nan"'],
    [NETWORK.replace('0.25', '-0.25'), ':9: the table entry "-0.25" is negative'],
    [NETWORK.slice(0, -5), ':13: the file ends before a table entry'],
    [`${NETWORK}4`, ':14: found "4" after the 2 tables'],
  ])('refuses a broken file (%#)', (text, message) => {
    expect(() => readUai(text, { file: 'm.uai' })).toThrow(`m.uai${message}`);
  });

  it.each([
    ['1\n2 3', ':2: expected a value from 0 to 2'],
    ['2\n0 1', ':2: the file ends before a variable'],
    ['2 0 1\n0 0', ':2: variable 0 is observed as both 1 and 0'],
    ['1 0 1 0 1', ':1: found "0" after the 1 observations'],
  ])('refuses the evidence %j', (input, message) => {
    expect(() => readUai(NETWORK, { evidence: { input, file: 'm.evid' } })).toThrow(
      `m.evid${message}`,
    );
  });
});

it('tells a zero of many digits from a factor that is too small for a double', () => {
  const instance = readUai('MARKOV 1 4 1 1 0 4 0.000000 0.000000e+00 1e-400 1');
  expect(allCosts(instance)).toEqual([Infinity, Infinity, expect.closeTo(400 * Math.LN10, 6), 0]);
});
