// Tests that need Chromium are skipped where there is none, unless REQUIRE_BROWSER is set, as in .ci/run.
import { onTestFinished, test } from "vitest";
import { findChromium, launchChromium } from "../scripts/chromium.js";

/** `test`, for tests that call `openPage`. */
export function testWithBrowser() {
  if (findChromium()) return test;
  const notice = "These tests need Chromium, which is not on the PATH.";
  if (process.env.REQUIRE_BROWSER) throw new Error(notice);
  console.warn(`Skipped: ${notice}`);
  return test.skip;
}

/** A blank page in a browser that lasts for one test. */
export async function openPage(options) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  return browser.newPage(options);
}
