import { verify, type Instance } from '@vcsp/core';
import type { OptimalResult } from '@vcsp/solvers';

type Proved = Pick<OptimalResult, 'certificate' | 'uncertified'>;

export interface Proof {
  readonly status: 'valid' | 'rejected' | 'none';
  readonly text: string;
  readonly file?: File;
}

/** Checks the very text that the user can save. */
export function checkProof(
  instance: Instance,
  result: Proved & { readonly status: string },
): Proof {
  if (!result.certificate)
    return {
      status: 'none',
      text: `There is no certificate to check: ${result.uncertified ?? 'the solver was stopped'}.`,
    };

  const json = JSON.stringify(result.certificate);
  const file = new File([json], 'certificate.json');
  const check = verify(instance, JSON.parse(json));
  if (check.status === 'rejected')
    return {
      status: 'rejected',
      file,
      text: `The proof was rejected, which is a fault in vcsp: ${check.reason}.`,
    };
  const claim =
    check.claim === 'optimal'
      ? `no total is better than ${String(check.cost)}`
      : 'nothing is allowed';
  return {
    status: 'valid',
    file,
    text: `The proof was checked against the model, without the solver: ${claim}.`,
  };
}
