import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example, file, folder, json, vcsp } from '../command.fixture';

const TIMETABLE = example('timetable.json');
const PIGEONS = 'p 3 2 1 9\n2 2 2\n3 0 1 2 -1 salldiff var 9\n';
const CYCLE =
  'p 3 2 4 9\n2 2 2\n2 0 1 0 2 0 0 9 1 1 9\n1 0 0 1 1 3\n2 1 2 0 2 0 0 9 1 1 9\n2 0 2 0 2 0 0 9 1 1 9\n';
const read = (name: string) => readFileSync(join(folder, name), 'utf8');

describe('vcsp verify', () => {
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
    expect(
      vcsp(['verify', TIMETABLE, '-'], JSON.stringify({ ...certificate, steps })),
    ).toMatchObject({
      status: 1,
      stdout:
        'Rejected at step 1: term 4 allows one of the values that are said to be forbidden.\n',
    });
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
    expect(read('mine.json')).toBe('mine');
  });
});

describe('reasons', () => {
  it('name the overfull group, or the terms that conflict', () => {
    expect(vcsp(['solve', '-'], PIGEONS).stdout).toContain(
      '3 variables can take only 2 values, with room for 2.',
    );
    expect(vcsp(['solve', '-'], CYCLE).stdout).toMatch(/^Infeasible: (these 3 terms|3 variables)/);
    expect(json(['solve', '-'], CYCLE)).toMatchObject({
      conflict: { terms: [{ term: 0 }, { term: 2 }, { term: 3 }] },
    });
  });

  it('come as JSON on request', () => {
    expect(json(['solve', TIMETABLE, '--explain', '--what-if', 'panel'])).toMatchObject({
      routes: [{ class: 'submodular', method: 'min-cut', variables: 4 }],
      terms: [{ cost: '1.5', variables: ['keynote'] }, { cost: '1' }],
      whatIf: {
        variables: [
          {
            variable: 'panel',
            outcomes: expect.arrayContaining([
              { value: 14, status: 'optimal', cost: '2.5' },
            ]) as object,
          },
        ],
      },
    });
    expect(vcsp(['solve', TIMETABLE, '--what-if', 'supper'])).toMatchObject({
      status: 2,
      stdout: '',
    });
  });

  it('name the nearest class', () => {
    expect(vcsp(['classify', '-'], vcsp(['generate', 'spoilt-scheduling']).stdout).stdout).toMatch(
      /Nearest class: joint-winner, which holds the model without 2 terms.\n {2}term \d+, line \d+: a table on /,
    );
  });
});
