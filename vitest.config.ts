import { defineConfig } from 'vitest/config';

const testTimeout = 120_000;

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['src/**/*.test.{ts,tsx}'], exclude: ['**/*.corpus.test.ts'], testTimeout } },
      { test: { name: 'corpus', include: ['src/**/*.corpus.test.ts'], testTimeout } },
    ],
  },
});
