import { onUnmounted, shallowReactive } from 'vue';
import type { Activity, Message } from './protocol';

export interface JobState<Report = unknown> {
  phase: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  /** What has come so far. It outlasts a cancel. */
  report: Partial<Report & Activity>;
  error: string;
}

interface Job<Request, Report> {
  readonly state: Readonly<JobState<Report>>;
  /** Takes the place of any run in progress. */
  readonly start: (request: Request) => void;
  readonly cancel: () => void;
  /** Stops, and forgets the report. With a reason, the job counts as failed. */
  readonly reset: (reason?: string) => void;
}

/** Solving is synchronous, so each run has a worker of its own, and cancelling ends the worker. */
export function useJob<Request, Report>(spawn: () => Worker): Job<Request, Report> {
  const state: JobState<Report> = shallowReactive({ phase: 'idle', report: {}, error: '' });
  let worker: Worker | undefined;

  function end(phase: JobState['phase'], error = ''): void {
    worker?.terminate();
    worker = undefined;
    Object.assign(state, { phase, error });
  }

  function reset(reason?: string): void {
    end(reason === undefined ? 'idle' : 'failed', reason);
    state.report = {};
  }

  function start(request: Request): void {
    reset();
    state.phase = 'running';
    const own = (worker = spawn());
    own.onerror = () => end('failed', 'The solver could not be loaded, or ran out of memory.');
    own.onmessage = ({ data }: MessageEvent<Message<Report>>) => {
      if (own !== worker) return;
      if (data.kind === 'piece') state.report = { ...state.report, ...data.piece };
      else end(data.kind, data.kind === 'failed' ? data.reason : '');
    };
    own.postMessage(request);
  }

  onUnmounted(() => reset());
  return { state, start, reset, cancel: () => end('cancelled') };
}
