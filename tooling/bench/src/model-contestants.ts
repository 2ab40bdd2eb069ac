/** Whole processes that solve a model from a file. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runProgram, runVcsp } from './processes';
import type { Contestant } from './scoreboard';

export function vcspContestant(file: string, timeout: number): Contestant {
  return {
    name: 'vcsp',
    run() {
      const { exitCode, stdout, seconds } = runVcsp(['solve', file, '--json'], timeout);
      if (exitCode !== 0) return { value: undefined, seconds };
      const { cost, methods } = JSON.parse(stdout) as { cost?: string; methods: string[] };
      return { value: cost, seconds, remark: methods.join(', ') };
    },
  };
}

/** Its value is the sum of the last column of the sheet that it writes. */
export function assignContestant(
  choices: string,
  options: string,
  output: string,
  timeout: number,
): Contestant {
  return {
    name: 'vcsp',
    run() {
      const args = ['assign', choices, '--options', options, '-o', output, '--force'];
      const { exitCode, stdout, seconds } = runVcsp(args, timeout);
      if (exitCode !== 0 || !stdout.includes('proved optimal'))
        return { value: undefined, seconds };
      const rows = readFileSync(output, 'utf8').trim().split('\n').slice(1);
      const total = rows.reduce((sum, row) => sum + Number(row.split(',').at(-1)), 0);
      return { value: String(total), seconds };
    },
  };
}

/** One phase of the command, as it times that itself. The search that follows is cut short. */
export function phaseContestant(
  phase: 'read' | 'recognise',
  file: string,
  timeout: number,
): Contestant {
  return {
    name: `vcsp: ${phase}`,
    run() {
      const { stdout } = runVcsp(['solve', file, '--json', '--time-limit', '2'], timeout);
      const printed = JSON.parse(stdout) as { seconds: Record<typeof phase, number> };
      return { value: 'timed', seconds: printed.seconds[phase] };
    },
  };
}

/** None, with a notice, if it is not installed. */
export function toulbar2Contestants(file: string, timeout: number): Contestant[] {
  const { outcome, stdout } = runProgram('toulbar2', [], 10);
  if (outcome === 'missing') {
    console.log("Skipping toulbar2: it needs Debian's toulbar2.");
    return [];
  }
  const version = /version\s*:\s*([\d.]+)/.exec(stdout)?.[1] ?? '';
  return [[], ['-A']].map((flags) =>
    peer(['toulbar2', version, ...flags].join(' '), 'toulbar2', [file, ...flags], timeout),
  );
}

export function highsContestant(file: string, timeout: number): Contestant {
  return peer('HiGHS', process.execPath, [join(__dirname, 'highs-runner.cjs'), file], timeout);
}

function peer(name: string, program: string, args: string[], timeout: number): Contestant {
  return {
    name,
    run() {
      const { stdout, seconds } = runProgram(program, args, timeout);
      return { value: /^Optimum: (-?[\d.]+)/m.exec(stdout)?.[1], seconds };
    },
  };
}
