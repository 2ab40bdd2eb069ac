import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentsOf, example, file, folder, json, vcsp } from '../command.fixture';
import { PIGEONS, TIMETABLE } from '../models.fixture';

it('accepts what solve writes, for an optimum or for none, packed or not', () => {
  expect(vcsp(['solve', TIMETABLE, '--certificate', 'best.json'])).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(json(['verify', TIMETABLE, 'best.json'])).toMatchObject({
    exit: 0,
    status: 'valid',
    cost: '2.5',
  });
  vcsp(['solve', '-', '--certificate', 'none.json.gz'], PIGEONS);
  expect(vcsp(['verify', '-', 'none.json.gz'], PIGEONS)).toMatchObject({
    status: 0,
    stdout: 'Valid: the model is infeasible.\n',
  });
});

it('accepts the proof of an allocation, with its saved model', () => {
  for (const flags of [['--capacity', '2', '--unassigned', '2.5'], []]) {
    const saving = ['--save-model', 'wishes.json', '--certificate', 'fair.json', '--force'];
    const { status, cost } = json(['assign', example('students.csv'), ...flags, ...saving]);
    const check = json(['verify', 'wishes.json', 'fair.json']);
    expect([check.exit, check.claim, check.cost]).toEqual([0, status, cost]);
  }
});

it('exits 1 with the step that fails, and 2 for a file that is not JSON', () => {
  const proof = readFileSync(example('timetable.proof.json'), 'utf8');
  const certificate = JSON.parse(proof) as { steps: object[] };
  const steps = certificate.steps.with(1, { rule: 'forbid', terms: [4], choices: [[1, 1]] });
  expect(vcsp(['verify', TIMETABLE, '-'], JSON.stringify({ ...certificate, steps }))).toMatchObject(
    {
      status: 1,
      stdout:
        'Rejected at step 1: term 4 allows one of the values that are said to be forbidden.\n',
    },
  );
  expect(json(['verify', example('relay.json'), '-'], proof)).toMatchObject({
    exit: 1,
    step: 'format',
  });
  expect(vcsp(['verify', TIMETABLE, file('cut.json', proof.slice(0, 99))])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^vcsp: cut.json.*: not a certificate/) as string,
  });
});

it('has nothing to check where solve says so, and no file is lost', () => {
  const searched = ['solve', TIMETABLE, '--method', 'search', '--certificate', 'searched.json'];
  expect(vcsp(searched)).toMatchObject({
    status: 0,
    stderr: 'vcsp: searched.json is not written: search gives no certificate\n',
  });
  expect(existsSync(join(folder, 'searched.json'))).toBe(false);
  expect(vcsp(['solve', TIMETABLE, '--certificate', file('mine.json', 'mine')])).toMatchObject({
    status: 2,
    stdout: '',
  });
  expect(contentsOf('mine.json')).toBe('mine');
});
