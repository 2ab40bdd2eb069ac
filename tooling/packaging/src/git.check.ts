import { expect, it } from 'vitest';
import { CHECK_MODEL, CHECK_OPTIMUM, emptyProject, followManual, solveIn } from './outside';

const project = emptyProject();

it(`the command installs from a git URL, and solves ${CHECK_MODEL}`, () => {
  followManual(project, 'npm install git+file://CLONE');
  const printed = solveIn(project, 'node_modules/.bin/vcsp');
  expect(printed).toMatchObject({ status: 'optimal', cost: CHECK_OPTIMUM });
});
