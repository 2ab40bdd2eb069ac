import { defineConfig } from 'vitest/config';

// These reach the registry, so they are apart from `npm test`.
export default defineConfig({
  test: { include: ['src/*.check.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
});
