import { expect, it } from 'vitest';
import { json, seconds, vcsp } from '../../command.fixture';

const MATCHING = ['graph', 'matching', '-'];
const PATH = 'p edge 4 3\ne 1 2\ne 2 3 2.5\ne 3 4';

it('prints the weight, and the edges and the dual on request', () => {
  expect(json(MATCHING, PATH)).toEqual({
    exit: 0,
    status: 'optimal',
    value: '2.5',
    size: 1,
    seconds: { read: seconds, solve: seconds },
  });
  expect(vcsp([...MATCHING, '--max-cardinality', '--matching'], PATH).stdout).toBe(
    'Maximum weight 2, with 2 edges.\nm 1 2\nm 3 4\n',
  );
  expect(json([...MATCHING, '--dual'], 'p edge 3 3\ne 1 2\ne 2 3\ne 1 3')).toMatchObject({
    dual: {
      nodes: Array(3).fill({ value: '0', blossom: 1 }),
      blossoms: [{ value: '1', blossom: 0 }],
    },
  });
  expect(json([...MATCHING, '--time-limit', '0'], PATH)).toMatchObject({
    exit: 3,
    status: 'unknown',
  });
});

it('finds the lightest perfect matching, or says why there is none', () => {
  expect(json([...MATCHING, '--min-perfect'], PATH)).toMatchObject({ value: '2' });
  expect(vcsp([...MATCHING, '--min-perfect'], 'p edge 4 3\ne 1 2\ne 1 3\ne 1 4')).toMatchObject({
    status: 0,
    stdout: 'Infeasible: without 1 node (1), more components than that have an odd size.\n',
  });
});
