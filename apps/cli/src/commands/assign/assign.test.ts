import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentsOf, example, file, folder, json, vcsp } from '../../command.fixture';

const PROJECTS = [
  'assign',
  example('students.csv'),
  ...['--options', example('projects.csv'), '--groups', example('supervisors.csv')],
];
const CROWDED = 'name,choice 1,choice 2\nAnn,X,Y\nBob,X,Y\nCy,Y\n';

it('prints the fields of solve, and saves a model that solve takes by a flow', () => {
  const result = json([...PROJECTS, '--save-model', 'model.json']);
  const shared = { exit: 0, status: 'optimal', cost: '9', bound: '9', methods: ['convex-flow'] };
  expect(result).toMatchObject({ ...shared, assignment: { Dev: 'Tides' }, histogram: [4, 1, 1] });
  expect(Object.keys(result.seconds as object)).toEqual(['read', 'recognise', 'solve']);
  expect(json(['solve', 'model.json'])).toMatchObject(shared);
});

it('says who cannot be placed, and writes no sheet', () => {
  const { status, stdout, stderr } = vcsp(['assign', '-', '-o', 'none.csv'], CROWDED);
  expect([status, existsSync(join(folder, 'none.csv'))]).toEqual([0, false]);
  expect(stdout).toContain(
    'These 3 chose only among X and Y, with 2 places for them: Ann, Bob and Cy.',
  );
  expect(stderr).toContain('--unassigned');
  expect(json(['assign', '-'], CROWDED)).toMatchObject({
    status: 'infeasible',
    shortages: [{ kind: 'too-few-places', items: ['Ann', 'Bob', 'Cy'], options: ['X', 'Y'] }],
  });
});

it.each([
  [['--capacity', '2'], '3'],
  [['--unassigned', '11/4'], '4.75'],
  [['--unassigned', '9', '--ignore', 'B', '--names', 'name'], '19'],
])('takes %j', (flags, cost) => {
  expect(json(['assign', '-', ...flags], CROWDED).cost).toBe(cost);
});

it('writes names as text, in a file and on the terminal', () => {
  const sheet = 'name,choice\n=1+1,é\n\x1b[2J,@Y\nNo one,\n';
  const { stdout } = vcsp(['assign', '-', '--unassigned', '5', '-o', 'text.CSV', '--csv'], sheet);
  const expected = `item,option,rank,cost\n'=1+1,é,1,1\n\x1b[2J,'@Y,1,1\nNo one,,,\n`;
  expect(contentsOf('text.CSV')).toBe(`\ufeff${expected}`);
  expect(stdout).toBe(expected.replace('\x1b', '\\u001b'));
});

it('writes a workbook, and reads a tab of one', () => {
  expect(vcsp([...PROJECTS, '-o', 'book.xlsx']).stdout).toMatch(/^Cost 9, proved optimal/);
  const again = json([
    'assign',
    'book.xlsx#allocation',
    '--ignore',
    'group,rank,cost',
    '--capacity',
    'inf',
  ]);
  expect(again.assignment).toEqual(json(PROJECTS).assignment);
  expect(readdirSync(folder).filter((name) => name.startsWith('book'))).toEqual(['book.xlsx']);
});

it('proves nothing past the time limit, and says so in the fields of solve', () => {
  const files = ['--certificate', 'proof.json', '-o', 'late.json'];
  const fields = {
    status: 'unknown',
    reason: { kind: 'stopped' },
    uncertified: 'nothing was proved',
  };
  expect(json([...PROJECTS, '--time-limit', '0', ...files])).toMatchObject({ exit: 3, ...fields });
  expect(JSON.parse(contentsOf('late.json'))).toMatchObject(fields);
});

it.each([
  [['-o', 'kept.csv'], 'exists already'],
  [['-o', 'in.csv', '--force'], 'also reads'],
  [['-o', 'a.json', '--save-model', 'a.json'], 'also reads or writes'],
  [['-o', 'out.pdf'], 'end the name with'],
  [['-o', 'missing/out.xlsx'], 'folder does not exist'],
  [['--options', 'missing.csv'], 'missing.csv: there is no such file'],
  [['--options', '-', '--groups', '-'], 'only one file'],
  [['--unassigned', '1e30'], '--precision'],
  [['--unassigned', 'much'], 'Give a number'],
])('refuses %j', (flags, message) => {
  const kept = file('kept.csv', 'mine');
  const { status, stderr } = vcsp(['assign', file('in.csv', CROWDED), ...flags]);
  expect([status, contentsOf(kept), contentsOf('in.csv')]).toEqual([2, 'mine', CROWDED]);
  expect(stderr).toContain(message);
});
