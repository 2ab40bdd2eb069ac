// Everybody works one day of a long weekend. Each day should have 10 to 15 people, of whom at least
// 5 are managers, of whom exactly 1 is a senior manager.
import { addNestedCardinality, ModelBuilder } from '@vcsp/core';
import { solve } from '@vcsp/solvers';

const days = ['Friday', 'Saturday', 'Sunday'];
const ranks = [
  { name: 'seniors', count: 3, min: 1, max: 1 },
  { name: 'managers', count: 11, min: 5, penalty: 40 },
  { name: 'clerks', count: 22, min: 10, max: 15, penalty: 30 },
];

const model = new ModelBuilder();
let keenness = 0;
const levels = ranks.map(({ name, count, ...bounds }) => {
  const variables = model.variables(name, count, days);
  // Most would rather work early; every fourth, late. Each is keener than the last.
  for (let at = 0; at < count; at++)
    model.table([variables.at(at)], at % 4 === 3 ? [2, 1, 0] : [0, 1, 2], { weight: ++keenness });
  return { variables, bounds: days.map((value) => ({ value, ...bounds })) };
});
addNestedCardinality(model, levels);

const { cost, assignment } = solve(model.build());
console.log(`Wishes and shortfalls cost ${cost}.`);
for (const day of days) {
  const present = Object.keys(assignment).filter((person) => assignment[person] === day);
  const counts = ranks.map(
    ({ name }) => `${name} ${present.filter((person) => person.startsWith(name)).length}`,
  );
  console.log(`${day}: ${counts.join(', ')}`);
}
