// Jobs go to machines, and each machine runs its shortest job first. The cost is the sum of the
// finishing times. It is stated in plain tables; the solver finds the structure in them.
import { ModelBuilder } from '@vcsp/core';
import { solve } from '@vcsp/solvers';

const machines = ['lathe', 'mill', 'press'];
const hours = {
  axle: { lathe: 2, mill: 5, press: Infinity },
  bracket: { lathe: 6, mill: 3, press: 1 },
  flange: { lathe: 3, mill: 5, press: 8 },
  gear: { lathe: 7, mill: 6, press: Infinity },
  hinge: { lathe: 5, mill: 2, press: 2 },
  spindle: { lathe: 4, mill: 9, press: 11 },
};

const model = new ModelBuilder();
const jobs = Object.keys(hours).map((name) => model.variable(name, machines));
jobs.forEach((job, index) => {
  model.table([job], (machine) => hours[job.name][machine]);
  for (const other of jobs.slice(0, index)) {
    // On the same machine, the longer of two jobs waits for the shorter.
    model.table([job, other], (a, b) =>
      a === b ? Math.min(hours[job.name][a], hours[other.name][a]) : 0,
    );
  }
});

const { cost, assignment } = solve(model.build());
console.log(`The finishing times add up to ${cost} hours.`);
for (const machine of machines) {
  const queue = Object.keys(hours).filter((job) => assignment[job] === machine);
  console.log(
    `${machine}: ${queue.sort((a, b) => hours[a][machine] - hours[b][machine]).join(', ')}`,
  );
}
