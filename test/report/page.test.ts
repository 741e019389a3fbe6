import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { openPage, testWithBrowser } from "../browser.js";
import { builtCommand } from "../cli/built.js";
import { FIXABLE, MESSY, Sandbox, UNFIXABLE } from "../cli/sandbox.js";

testWithBrowser()(
  "the HTML page gives reasons, hides rules, and keeps filters in its URL",
  async () => {
    const sandbox = new Sandbox({
      "a.rb": FIXABLE,
      "b.rb": UNFIXABLE,
      "c.rb": MESSY,
      "d.rb": "def plan(a, b, c, d, e, f) = [a, b, c, d, e, f]\n",
    });
    const args = [await builtCommand(), "--advice", "--format", "html", "--out", "report.html"];
    spawnSync(process.execPath, args, { cwd: sandbox.root, env: sandbox.env });
    const page = await openPage();
    await page.goto(pathToFileURL(sandbox.path("report.html")).href);
    const rules = () => page.locator("article strong").allTextContents();
    const offense = (rule) => page.locator("article", { hasText: rule });

    expect(await rules()).toHaveLength(4);
    expect(await offense("Style/NilComparison").locator("details").textContent()).toContain("nil?");
    expect(await offense("Layout/Format").locator(".added").textContent()).toBe('+ puts "hi"');
    expect(await offense("Metrics/ParameterLists").locator(".tags b").textContent()).toBe("advice");
    expect(await offense("Lint/DuplicateHashKey").locator(".tags b").textContent()).not.toBe(
      "advice",
    );

    await page.getByRole("button", { name: "Hide Layout/Format" }).click();
    await page.getByRole("button", { name: "Hide Metrics/ParameterLists" }).click();
    expect(await rules()).toEqual(["Style/NilComparison", "Lint/DuplicateHashKey"]);
    await page.getByRole("searchbox").fill("b.rb");

    const address = await page.evaluate("location.href");
    await page.goto("about:blank");
    await page.goto(address);
    expect(await rules()).toEqual(["Lint/DuplicateHashKey"]);
    expect(await page.locator("#hidden-rules s").count()).toBe(2);
  },
);
