// Tests that need Chromium are skipped where there is none, unless REQUIRE_BROWSER is set, as in .ci/run.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { onTestFinished, test } from "vitest";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);

/** `test`, for tests that call `openPage`. */
export function testWithBrowser() {
  if (executablePath) return test;
  const notice = "These tests need Chromium, which is not on the PATH.";
  if (process.env.REQUIRE_BROWSER) throw new Error(notice);
  console.warn(`Skipped: ${notice}`);
  return test.skip;
}

/** A blank page in a browser that lasts for one test. */
export async function openPage() {
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  onTestFinished(() => browser.close());
  return browser.newPage();
}
