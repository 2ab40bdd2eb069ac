/** The option `--certificate`. */
import type { SolveResult } from '@vcsp/solvers';
import { InputError } from './exit';
import { checkOutput, writeOutput } from './output';
import { warn } from './terminal';

export interface CertificateFlags {
  readonly certificate?: string;
  readonly force?: boolean;
}

/** Call it before the work. */
export function checkCertificateFile({ certificate: output, force }: CertificateFlags): void {
  if (output === '-')
    throw new InputError('--certificate needs a file, as the result takes standard output');
  checkOutput({ output, force }, ['json']);
}

/** Why a certificate that was asked for is not written. */
export function uncertifiedBecause(
  result: SolveResult,
  { certificate }: CertificateFlags,
): string | undefined {
  if (certificate === undefined) return undefined;
  return result.status === 'optimal' || result.status === 'infeasible'
    ? result.uncertified
    : 'nothing was proved';
}

export function saveCertificate(result: SolveResult, flags: CertificateFlags): void {
  const { certificate: output, force } = flags;
  const reason = uncertifiedBecause(result, flags);
  if (reason !== undefined) warn(`${String(output)} is not written: ${reason}`);
  else if ('certificate' in result)
    writeOutput(`${JSON.stringify(result.certificate)}\n`, { output, force });
}
