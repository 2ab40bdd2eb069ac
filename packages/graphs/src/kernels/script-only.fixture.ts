import { vi } from 'vitest';
import type * as Graphs from '../index';

/** A second copy of the package, each of whose calls finds no WebAssembly. */
export async function scriptOnly(): Promise<
  <Result>(call: (graphs: typeof Graphs) => Result) => Result
> {
  vi.resetModules();
  const graphs = await import('../index');
  return (call) => {
    vi.stubGlobal('WebAssembly', undefined);
    try {
      return call(graphs);
    } finally {
      vi.unstubAllGlobals();
    }
  };
}
