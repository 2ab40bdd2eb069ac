/** Solves a linear programme with HiGHS, in a process of its own, and prints the optimum. */
import loadHighs from 'highs';
import { readFileSync } from 'node:fs';

void loadHighs().then((highs) => {
  const solution = highs.solve(readFileSync(process.argv[2], 'utf8'));
  if (solution.Status === 'Optimal') console.log(`Optimum: ${Math.round(solution.ObjectiveValue)}`);
});
