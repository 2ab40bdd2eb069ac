/** The bundle for `vcsp solve`, which starts sooner without the other commands. */
import { addSolve } from '../commands/solve/command';
import type { Commands } from '../program';

export { main } from '../main';
export { run } from '../program';

export const COMMANDS: Commands = [addSolve];
