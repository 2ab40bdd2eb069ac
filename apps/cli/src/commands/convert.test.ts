import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentsOf, example, file, folder, json, vcsp } from '../command.fixture';

const PROFITS = '{{p >-9.0} {x [a b] y 2} {{[x y] [1.5 -2 0 3.5]}}}';
const hasToulbar2 = !spawnSync('toulbar2').error;

it('says what the model loses, and how the optimum maps back', () => {
  const { status, stdout, stderr } = vcsp(['convert', '-', '-', '--to', 'wcsp'], PROFITS);
  expect(status).toBe(0);
  expect(stderr).toMatch(/names[^]*positions[^]*negated[^]*scaled[^]*shifted[^]*3.5 - 0.1 × T/);
  expect(json(['solve', '-'], stdout).cost).toBe('0');
});

it('writes by the extension, packs .gz, and is silent when nothing is lost', () => {
  expect(vcsp(['convert', '-', 'out.CFN.gz'], PROFITS)).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(folder, 'out.CFN.gz'))[0]).toBe(0x1f);
  expect(json(['solve', 'out.CFN.gz'])).toMatchObject({
    cost: '3.5',
    assignment: { x: 'b', y: 1 },
  });
});

it('replaces a file only with --force', () => {
  const kept = file('kept.json', 'mine');
  expect(vcsp(['convert', '-', kept], PROFITS).stderr).toContain('exists already');
  expect(contentsOf(kept)).toBe('mine');
  expect(vcsp(['convert', '-', kept, '--force'], PROFITS).status).toBe(0);
});

it.each([
  ['out.txt', 'or give --to'],
  ['out.wcnf', 'not .wcnf'],
  ['out.cfn.xz', 'xz is not written'],
  ['out.uai', 'standard input:1: the table of this term'],
])('refuses to write %s', (name, message) => {
  const clause = `h ${Array.from({ length: 40 }, (_, at) => at + 1).join(' ')} 0`;
  const { status, stderr } = vcsp(['convert', '-', name], clause);
  expect([status, existsSync(join(folder, name))]).toEqual([2, false]);
  expect(stderr).toContain(message);
});

it.skipIf(!hasToulbar2).each([
  ['cfn', /Optimum: 2\.50* /],
  ['uai', /Optimum: .* energy: 2\.500 /],
])('writes .%s in which toulbar2 finds the same optimum', (format, optimum) => {
  vcsp(['convert', example('timetable.json'), `peer.${format}`]);
  const { stdout } = spawnSync('toulbar2', [`peer.${format}`], { cwd: folder, encoding: 'utf8' });
  expect(stdout).toMatch(optimum);
});
