import { chmodSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentsOf, file, folder, json, vcsp } from '../command.fixture';

const UAI = 'MARKOV 1 2 1 1 0 2 0.9 0.1';

it('finds evidence whose extension is in capitals', () => {
  file('NET.UAI.EVID', '1 0 1');
  expect(json(['solve', file('NET.UAI', UAI)]).assignment).toEqual({ 0: 1 });
});

it.each([
  ['solve', '-', '--evidence', '-'],
  ['verify', '-', '-'],
  ['verify', 'model.uai', '-', '--evidence', '-'],
  ['reduce', 'xor-gadget', '-', '--graph', '-'],
])('does not read standard input twice in %s %s %s', (...args) => {
  const { status, stderr } = vcsp(args, UAI);
  expect([status, stderr]).toEqual([2, 'vcsp: only one file can come from standard input\n']);
});

it.each([
  ['convert', 'own', './own', '--to', 'wcsp'],
  ['reduce', 'split-domains', 'own', '-o', 'own'],
  ['solve', 'own', '--certificate', 'own'],
  ['solve', '-', '--evidence', 'own', '--certificate', 'own'],
])('never replaces an input in %s %s', (...args) => {
  file('own', UAI);
  const { status, stderr } = vcsp([...args, '--force'], UAI);
  expect([status, contentsOf('own')]).toEqual([2, UAI]);
  expect(stderr).toContain('also reads');
});

it('prints any name as text, and keeps it in JSON', () => {
  const names = ['__proto__', 'constructor', '\x1b[2J\x9b'];
  const variables = names.map((name) => ({ name, values: [name] }));
  const model = JSON.stringify({ format: 'vcsp-model', version: 1, variables, terms: [] });
  expect(Object.entries(json(['solve', '-'], model).assignment as object)).toEqual(
    names.map((name) => [name, name]),
  );
  expect(vcsp(['solve', '-'], model).stdout).toMatch(/^[\n -~]+$/);
});

it('leaves no draft, keeps the mode of what it replaces, and writes through no link', () => {
  mkdirSync(join(folder, 'out'));
  const convert = (name: string, ...flags: string[]) =>
    vcsp(['convert', '-', `out/${name}`, ...flags], UAI).status;
  const longName = `${'m'.repeat(250)}.json`;
  expect(convert(longName)).toBe(0);
  chmodSync(join(folder, 'out', longName), 0o600);
  symlinkSync('elsewhere', join(folder, 'out/link.json'));
  expect([
    convert(longName),
    convert(longName, '--force'),
    convert('link.json', '--force'),
  ]).toEqual([2, 0, 2]);
  expect(statSync(join(folder, 'out', longName)).mode & 0o777).toBe(0o600);
  expect(readdirSync(join(folder, 'out')).sort()).toEqual(['link.json', longName]);
});
