import { expect, it } from 'vitest';
import { json, seconds, vcsp } from '../../command.fixture';

const DUMBBELL = 'p edge 4 4\ne 1 2 5\ne 3 4 5\ne 2 3 0.25\ne 1 4\n';
const MINCUT = ['graph', 'mincut', '-'];

it("finds a global minimum cut in the file's own units", () => {
  expect(json([...MINCUT, '--cut'], DUMBBELL)).toEqual({
    exit: 0,
    status: 'optimal',
    value: '1.25',
    cut: [3, 4],
    seconds: { read: seconds, solve: seconds },
  });
  expect(json(MINCUT, 'p edge 3 1\ne 1 2\n')).toMatchObject({ exit: 0, value: '0' });
  expect(json(MINCUT, 'p edge 1 0\n')).toMatchObject({ exit: 0, status: 'infeasible' });
});

it('does not call a cut least when it was stopped, and refuses a negative weight', () => {
  expect(json([...MINCUT, '--time-limit', '0'], DUMBBELL)).toMatchObject({
    exit: 3,
    status: 'feasible',
    value: '5.25',
  });
  expect(vcsp(MINCUT, 'p edge 2 1\ne 1 2 -3\n')).toMatchObject({
    status: 2,
    stderr: 'vcsp: standard input:2: the weight "-3" is negative\n',
  });
});
