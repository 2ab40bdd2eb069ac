import { defineConfig } from 'vitest/config';

// These need the built site and Chromium, so they are apart from `npm test`.
export default defineConfig({
  test: {
    include: ['src/**/*.check.ts'],
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
