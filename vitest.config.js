import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/setup.ts"],
    // The parsers are loaded once for each worker, not once for each test file.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
