import { expect, it } from 'vitest';
import { example, json, seconds, vcsp } from '../../command.fixture';

const PIPES = example('pipes.max');

it('prints the value, and the cut and flow on request', () => {
  expect(json(['graph', 'maxflow', PIPES])).toEqual({
    exit: 0,
    status: 'optimal',
    value: '11',
    seconds: { read: seconds, solve: seconds },
  });
  expect(
    vcsp(
      ['graph', 'maxflow', '-', '--cut', '--flow'],
      'p max 3 2\nn 1 s\nn 3 t\na 1 2 4\na 2 3 2.5',
    ).stdout,
  ).toBe('Maximum flow 2.5.\nSource side of a minimum cut: 1 2\nf 1 2 2.5\nf 2 3 2.5\n');
  expect(json(['graph', 'maxflow', PIPES, '--time-limit', '0'])).toMatchObject({
    exit: 3,
    status: 'unknown',
  });
});
