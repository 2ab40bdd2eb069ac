import { expect, it } from 'vitest';
import { example, file, vcsp } from '../command.fixture';
import { TIMETABLE } from '../models.fixture';

const SPY = file(
  'spy.cjs',
  "require('node:v8').setFlagsFromString = () => process.stdout.write('!');",
);

it.each([
  ['generate', 'graph'],
  ['solve', TIMETABLE],
  ['assign', example('desks.csv')],
  ['graph', 'maxflow', example('pipes.max')],
])("sets the engine's flags before the work of %s", (...args) => {
  expect(vcsp(args, undefined, ['--require', `./${SPY}`]).stdout).toMatch(/^!+[^!]+$/);
});
