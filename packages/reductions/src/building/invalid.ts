import { ModelError } from '@vcsp/core';

/** The error for a source that a reduction does not take. */
export function invalid(reason: string, term?: number): ModelError {
  return new ModelError('invalid', reason, term);
}
