/** `node proofs.cjs [FAMILY...]`: what it takes to write a certificate, and to check it. */
import { Random } from '@vcsp/families';
import { Argument, Command } from 'commander';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TRACTABLE_MODELS } from './models';
import { runVcsp } from './processes';

const TIMEOUT_SECONDS = 60;

const command = new Command()
  .addArgument(new Argument('[families...]', 'default: all').choices(Object.keys(TRACTABLE_MODELS)))
  .option('--seed <n>', 'of the generators', Number, 1)
  .option('--rounds <n>', 'the median counts', Number, 5)
  .parse();
const { seed, rounds } = command.opts<Record<'seed' | 'rounds', number>>();

/** As the command reports them. */
function secondsOf(args: readonly string[]): Record<string, number> {
  const { exitCode, stdout, stderr } = runVcsp([...args, '--json'], TIMEOUT_SECONDS);
  if (exitCode !== 0 || stderr)
    throw new Error(`vcsp ${args.join(' ')} failed: ${stderr}${stdout}`);
  return (JSON.parse(stdout) as { seconds: Record<string, number> }).seconds;
}

function measure(model: string, certificate: string): string {
  const runs = Array.from({ length: rounds }, () => {
    const plain = secondsOf(['solve', model]);
    const proving = secondsOf(['solve', model, '--certificate', certificate, '--force']);
    const { read, check } = secondsOf(['verify', model, certificate]);
    return [plain.recognise + plain.solve, proving.recognise + proving.solve, read, check];
  });
  const [solve, prove, read, check] = runs[0].map(
    (_, column) => runs.map((run) => run[column]).sort((a, b) => a - b)[rounds >> 1],
  );
  const beside = (base: number, own: number): string =>
    `${base.toFixed(3)} s | ${(own / base).toFixed(2)}`;
  return `${beside(solve, prove)} | ${beside(read, check)} | ${Math.ceil(statSync(certificate).size / 1000)} kB`;
}

const folder = mkdtempSync(join(tmpdir(), 'vcsp-bench-'));
try {
  console.log('| Family | Solve | With proof ÷ solve | Read | Check ÷ read | Certificate |');
  for (const name of command.args.length > 0 ? command.args : Object.keys(TRACTABLE_MODELS)) {
    const model = join(folder, 'model.wcsp');
    writeFileSync(model, TRACTABLE_MODELS[name](new Random(seed)));
    console.log(`| ${name} | ${measure(model, join(folder, 'certificate.json'))} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
