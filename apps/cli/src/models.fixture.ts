/** For tests: the models that several commands are tried on. */
import { example } from './command.fixture';

export const TIMETABLE = example('timetable.json');
export const UAI = 'MARKOV 2 2 2 2 1 0 2 0 1 2 0.3 0.7 4 0.9 0.1 0.1 0.9';
/** Three variables, each two of which would rather differ. */
export const TRIANGLE =
  'odd 3 2 3 9\n2 2 2\n-2 0 1 0 2\n0 0 1\n1 1 1\n2 1 2 0 -1\n2 0 2 0 1 0 0 1\n';
/** Seven variables in a cycle, each of which should differ from the next. */
export const RING = `ring 7 2 7 9\n${'2 '.repeat(7)}${[0, 1, 2, 3, 4, 5, 6].map((at) => `\n2 ${at} ${(at + 1) % 7} 0 2 0 0 1 1 1 1`).join('')}`;
/** Three variables of two values, which must all differ. */
export const PIGEONS = 'p 3 2 1 9\n2 2 2\n3 0 1 2 -1 salldiff var 9\n';
