#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { loadBundle } from './bundle';

const args = process.argv.slice(2);
const { main, COMMANDS } = loadBundle(args[0] === 'solve' ? 'solve-alone' : 'all-commands');

/**
 * Most runs end within a second, and wait on the optimising compiler. Less inlining and no peeling get the
 * hot loops compiled sooner. This comes late, as saved code, Node's own too, is of no use under other flags.
 *
 * It must still come before any hot code: V8 aborts if the size limit falls while it is compiling. So the
 * program waits once before any command's work, which returns here.
 */
function tuneEngine(): void {
  setFlagsFromString('--max-inlined-bytecode-size=60');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=120');
  setFlagsFromString('--no-turbo-loop-peeling');
}

void main(COMMANDS, args);
tuneEngine();
