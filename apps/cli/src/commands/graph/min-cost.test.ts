import { expect, it } from 'vitest';
import { json, seconds, vcsp } from '../../command.fixture';

const MINCOST = ['graph', 'mincost', '-'];

it('prints the cost, and the flow and potentials on request', () => {
  const network = 'p min 2 2\nn 1 1.5\nn 2 -1.5\na 1 2 0 1 0.1\na 1 2 0 -1 3';
  expect(json(MINCOST, network)).toEqual({
    exit: 0,
    status: 'optimal',
    value: '1.6',
    seconds: { read: seconds, solve: seconds },
  });
  expect(vcsp([...MINCOST, '--flow', '--potentials'], network).stdout).toBe(
    'Minimum cost 1.6.\nf 1 2 1\nf 1 2 0.5\nd 1 0\nd 2 3\n',
  );
  expect(json([...MINCOST, '--time-limit', '0'], network)).toMatchObject({
    exit: 3,
    status: 'unknown',
    bound: '0',
  });
});

it('assigns the smaller side', () => {
  expect(json([...MINCOST, '--flow'], 'p asn 3 2\nn 1\nn 3\na 1 2 5\na 3 2 4')).toMatchObject({
    value: '4',
    pairs: [[3, 2]],
  });
});

it.each([
  ['p min 2 0\nn 1 2', 'Infeasible: the supplies and demands add up to 2, not 0.'],
  ['p min 2 1\na 1 2 1 1 0', 'Infeasible: more must leave these nodes than their arcs allow: 2.'],
  ['p min 2 2\na 1 2 0 -1 1\na 2 1 0 -1 -2', 'Unbounded: nothing limits a cycle of negative cost'],
  [
    'p asn 4 2\nn 1\nn 2\na 1 3 0\na 2 3 0',
    'Infeasible: 2 nodes (1, 2) can be paired with only 3.',
  ],
])('says why %j has no optimum', (text, reason) => {
  const { status, stdout } = vcsp(MINCOST, text);
  expect([status, stdout.slice(0, reason.length)]).toEqual([0, reason]);
});
