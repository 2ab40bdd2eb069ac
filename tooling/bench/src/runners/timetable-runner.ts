/** States a timetable through the builder and solves it, in a process of its own. */
import { addAllDifferent, addCardinality, ModelBuilder, type Variable } from '@vcsp/core';
import { LOAD, type Course } from '@vcsp/families';
import { solve } from '@vcsp/solvers';
import { readFileSync } from 'node:fs';

const courses = JSON.parse(readFileSync(process.argv[2], 'utf8')) as Course[];

const start = performance.now();
const model = new ModelBuilder();
const bySlot: Variable[][] = [];
for (const [index, { slot, teachers, costs }] of courses.entries()) {
  const teacher = model.variable(`course ${index}`, teachers);
  model.table([teacher], costs);
  (bySlot[slot] ??= []).push(teacher);
}
bySlot.forEach((parallel) => addAllDifferent(model, parallel));
const staff = new Set(courses.flatMap(({ teachers }) => teachers));
addCardinality(
  model,
  bySlot.flat(),
  Array.from(staff, (value) => ({ value, ...LOAD })),
);
const result = solve(model.build());
const seconds = (performance.now() - start) / 1000;
if (result.status !== 'optimal') throw new Error(`the result is ${result.status}`);

console.log(JSON.stringify({ value: result.cost.toNumber(), seconds }));
