import { defineConfig } from "@playwright/test";
import { launchOptions } from "./chromium";

const port = Number(process.env.EVOLUTE_TEST_PORT ?? 4517);

export default defineConfig({
  testMatch: "*.spec.ts",
  outputDir: "../../test-results",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    launchOptions: await launchOptions(),
  },
  webServer: {
    command: `npx vite build --logLevel error && npx vite preview --host 127.0.0.1 --port ${port} --strictPort`,
    cwd: "../..",
    port,
    timeout: 180_000,
  },
});
