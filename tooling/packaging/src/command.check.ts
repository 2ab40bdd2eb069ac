/** Installs the command in both ways. `CHECK_MODEL` and `CHECK_OPTIMUM` name another model to solve. */
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { emptyProject, pack, ROOT, run, tool } from './outside';

const { CHECK_MODEL = 'apps/cli/examples/timetable.json', CHECK_OPTIMUM = '2.5' } = process.env;
const [fromTarball, fromGit] = [emptyProject(), emptyProject()];

function expectToSolve(project: string, command: string): void {
  const model = resolve(ROOT, CHECK_MODEL);
  const printed = run(project, join(project, command), 'solve', model, '--json');
  expect(JSON.parse(printed)).toMatchObject({ status: 'optimal', cost: CHECK_OPTIMUM });
}

it(`solves ${CHECK_MODEL} when installed from its tarball`, () => {
  const tarball = pack('apps/cli', fromTarball);
  run(fromTarball, tool('publint', 'tooling/packaging'), '--strict', tarball);
  run(fromTarball, 'npm', 'install', '--global', '--prefix', fromTarball, tarball);
  expectToSolve(fromTarball, 'bin/vcsp');
});

it(`solves ${CHECK_MODEL} when installed from a git URL of the last commit`, () => {
  const commit = run(ROOT, 'git', 'rev-parse', 'HEAD').trim();
  run(fromGit, 'npm', 'install', `git+${pathToFileURL(ROOT).href}#${commit}`);
  expectToSolve(fromGit, 'node_modules/.bin/vcsp');
});
