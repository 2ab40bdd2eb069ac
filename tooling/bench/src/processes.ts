/** Running and timing other programs. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const VCSP = join(__dirname, '../../../apps/cli/dist/vcsp.cjs');

export interface Run {
  /** `missing`: the program is not installed. */
  readonly outcome: 'ended' | 'timed-out' | 'missing';
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** Of the whole process. */
  readonly seconds: number;
}

export function runProgram(program: string, args: readonly string[], timeoutSeconds: number): Run {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    timeout: 1000 * timeoutSeconds,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  const code = error && 'code' in error ? error.code : undefined;
  if (code === 'ENOENT')
    return { outcome: 'missing', exitCode: null, stdout: '', stderr: '', seconds };
  if (error && code !== 'ETIMEDOUT') throw error;
  return { outcome: error ? 'timed-out' : 'ended', exitCode: status, stdout, stderr, seconds };
}

export function runVcsp(args: readonly string[], timeoutSeconds: number): Run {
  return runProgram(process.execPath, [VCSP, ...args], timeoutSeconds);
}

const METER = ['/usr/bin/time', '--format', '\n%M', 'timeout', '--foreground', '--signal', 'KILL'];
let hasMeter: boolean | undefined;

export function canMeasureMemory(): boolean {
  return (hasMeter ??= runProgram(METER[0], [...METER.slice(1), '9', 'true'], 9).exitCode === 0);
}

/** Also gives the peak memory, where that can be measured. For a program that is there. */
export function runMetered(
  program: string,
  args: readonly string[],
  timeoutSeconds: number,
): Run & { megabytes?: number } {
  if (!canMeasureMemory()) return runProgram(program, args, timeoutSeconds);
  const run = runProgram(
    METER[0],
    [...METER.slice(1), String(timeoutSeconds), program, ...args],
    2 * timeoutSeconds,
  );
  const kibibytes = Number(run.stderr.trimEnd().split('\n').at(-1));
  const outcome = run.exitCode !== 0 && run.seconds >= timeoutSeconds ? 'timed-out' : run.outcome;
  return { ...run, outcome, megabytes: Math.round((kibibytes * 1024) / 1e6) };
}
