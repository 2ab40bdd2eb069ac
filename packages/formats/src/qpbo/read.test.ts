import { expect, it } from 'vitest';
import { allCosts } from '../costs.fixture';
import { readModel, readQpbo } from '../index';

it('counts an entry off the diagonal twice', async () => {
  expect(allCosts(await readModel('2 2\n1 1 -1\n1 2 0.25\n'))).toEqual([0, 0, -1, -0.5]);
});

it('takes the values and the sense from the signs in the header', () => {
  const instance = readQpbo('-2 -2\n1 1 1\n1 2 3\n');
  expect([instance.sense, instance.variables.domain(0).values()]).toEqual(['maximise', [1, -1]]);
  expect(allCosts(instance)).toEqual([7, -5, -7, 5]);
});

it.each([
  ['2 2\n1 2 3\n', '2: the file ends before entry 2 of 2'],
  ['2 1\n0 1 3\n', '2: expected a variable from 1 to 2'],
  ['2 1\n1 1 3\n2 2 1', '3: found "2" after the 1 entries'],
])('refuses %j', (text, message) => {
  expect(() => readQpbo(text)).toThrow(message);
});
