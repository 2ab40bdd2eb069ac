import { ModelError } from '@vcsp/core';
import { FormatError } from '@vcsp/formats';
import type { Message, Tell } from './protocol';

/** In a worker: runs the job on the request that the page sends. */
export function serve<Report>(job: (request: never, tell: Tell<Report>) => unknown): void {
  const send = (message: Message<Report>): void => postMessage(message);
  self.onmessage = async ({ data }) => {
    try {
      await job(data as never, (piece) => send({ kind: 'piece', piece }));
      send({ kind: 'done' });
    } catch (error) {
      const isBadInput = error instanceof FormatError || error instanceof ModelError;
      const reason = isBadInput ? error.message : `The solver failed: ${String(error)}`;
      send({ kind: 'failed', reason });
    }
  };
}
