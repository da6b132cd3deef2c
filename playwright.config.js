import { defineConfig } from "@playwright/test";
import { LAUNCH_OPTIONS } from "./tests/browser/support/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // A test that passes only on its second try has found a bug, in the page or in itself.
  retries: 0,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    serviceWorkers: "block",
    launchOptions: LAUNCH_OPTIONS,
  },
});
