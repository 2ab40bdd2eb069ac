/** The bundle with every command. */
import { addAssign } from '../commands/assign/command';
import { addClassify } from '../commands/classify';
import { addConvert } from '../commands/convert';
import { addGenerate } from '../commands/generate';
import { addGraph } from '../commands/graph/command';
import { addProject } from '../commands/project';
import { addReduce } from '../commands/reduce/command';
import { addSolve } from '../commands/solve/command';
import { addVerify } from '../commands/verify';
import type { Commands } from '../program';

export { main } from '../main';
export { run } from '../program';

/** In the order of the help. */
export const COMMANDS: Commands = [
  addSolve,
  addVerify,
  addClassify,
  addProject,
  addAssign,
  addConvert,
  addReduce,
  addGenerate,
  addGraph,
];
