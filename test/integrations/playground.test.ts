import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect } from "vitest";
import { buildPlayground } from "../../scripts/package/playground.js";
import { serveFolder } from "../../scripts/static-server.js";
import { openPage, testWithBrowser } from "../browser.js";
import { builtCommand } from "../cli/built.js";

const test = testWithBrowser();
const cleanUps = [];
let serving;

afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

/** From a folder that is not the server's root. */
async function serve() {
  const root = mkdtempSync(join(tmpdir(), "standard-playground-"));
  await buildPlayground({ dist: dirname(await builtCommand()), destination: join(root, "a b") });
  const server = await serveFolder(root, 0);
  cleanUps.push(server.close, () => rmSync(root, { recursive: true }));
  return `${server.url}a%20b/playground/`;
}

class Playground {
  static async open({ fragment = "", prepare, ...options } = {}) {
    const playground = new Playground(await openPage(options), await (serving ??= serve()));
    await prepare?.(playground.page);
    await playground.page.goto(playground.url + fragment);
    await playground.settled();
    return playground;
  }

  constructor(page, url) {
    Object.assign(this, { page, url, requests: [], errors: [] });
    page.setDefaultTimeout(60_000);
    page.on("request", (request) => this.requests.push(request.url()));
    page.on("pageerror", (error) => this.errors.push(error.message));
  }

  settled() {
    return this.page.waitForSelector("body:not([aria-busy])");
  }

  async type(text) {
    await this.page.getByRole("textbox", { name: "Input" }).press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
    await this.settled();
  }

  async textOf(editor) {
    await this.settled();
    return (await this.page.locator(`#${editor} .cm-line`).allTextContents()).join("\n");
  }

  async rules() {
    await this.settled();
    return this.page.locator("#offenses .rule").allTextContents();
  }

  control(label) {
    return this.page.getByLabel(label, { exact: true });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }
}

test("it opens on a formatted sample with its offenses, and loads only its own files", async () => {
  const playground = await Playground.open();
  expect(await playground.textOf("output")).toContain("RATES = { standard: 0.2, reduced: 0.05 }");
  expect(await playground.rules()).toContain("Style/NilComparison");
  expect(await playground.page.locator("#input .cm-lintRange").allTextContents()).toContain("==");
  const requests = playground.requests.filter((url) => !url.startsWith("data:"));
  expect(requests.filter((url) => !url.startsWith(playground.url))).toEqual([]);
  expect(playground.errors).toEqual([]);
});

test("typing shows the output of each mode, and a fix changes the input", async () => {
  const playground = await Playground.open();
  await playground.type("puts( '😀' ) if a == nil\nSTDERR.puts b\n");
  expect(await playground.textOf("output")).toBe('puts("😀") if a == nil\nSTDERR.puts b\n');
  await playground.control("Fix").check();
  expect(await playground.textOf("output")).toBe('puts("😀") if a.nil?\nSTDERR.puts b\n');
  await playground.control("Unsafe fix").check();
  expect(await playground.textOf("output")).toBe('puts("😀") if a.nil?\nwarn b\n');
  await playground.control("Diff").check();
  await playground.settled();
  expect(await playground.page.locator(".cm-deletedChunk").innerText()).toContain("STDERR.puts b");

  await playground.button("Fix Style/NilComparison on line 1").click();
  expect(await playground.textOf("input")).toBe("puts( '😀' ) if a.nil?\nSTDERR.puts b\n");
  expect(await playground.rules()).not.toContain("Style/NilComparison");
});

test("a shared link reopens the whole state, and a damaged one says so", async () => {
  const first = await Playground.open();
  const text = "class Drop < ActiveRecord::Migration[8.0]\n  def change = execute('é')\nend\n";
  await first.type(text);
  await first.control("Path").fill("db/migrate/1_drop.rb");
  await first.control("Width").fill("30");
  await first.page.locator("#ruby-version").selectOption("3.1");
  for (const label of ["Rails", "Fix", "Diff"]) await first.control(label).check();
  await first.button("Copy link").click();
  const { hash } = new URL(await first.page.evaluate(() => location.href));

  const second = await Playground.open({ fragment: hash });
  const settingsOf = ({ page }) =>
    page.$$eval("#settings input, #settings select", (all) =>
      all.map((one) => [one.value, one.checked]),
    );
  expect(await second.textOf("input")).toBe(text);
  expect(await settingsOf(second)).toEqual(await settingsOf(first));
  expect(await second.rules()).toContain("Rails/ReversibleMigration");

  await second.page.goto(second.url + hash.slice(0, 40));
  await second.page.getByText("The link is damaged or cut short.").waitFor();
  expect(await second.textOf("input")).toContain("class Invoice");
});

test("the settings reach the engine", async () => {
  const playground = await Playground.open();
  await playground.type("deliver(parcel, label)\nitems.each { puts it }\n");
  await playground.control("Width").fill("15");
  expect(await playground.textOf("output")).toContain("deliver(\n  parcel,\n  label\n)");
  await playground.type("prices.reject { |item, _| item == :tea }\n");
  expect(await playground.rules()).toContain("Style/HashExcept");
  await playground.page.locator("#ruby-version").selectOption("2.7");
  expect(await playground.rules()).not.toContain("Style/HashExcept");
});

test("each sample has offenses of its kind, and formatting a template keeps its markup", async () => {
  const playground = await Playground.open();
  const samples = { Model: "Rails/", Migration: "Rails/ReversibleMigration", Template: "Rails/" };
  for (const [sample, rule] of Object.entries(samples)) {
    await playground.button(sample).click();
    expect((await playground.rules()).join()).toContain(rule);
  }
  const formatted = await playground.textOf("output");
  expect(formatted).toContain('<h1><%= t("bookings.title") %></h1>');
  await playground.button("Fix Layout/Format on line 1").click();
  expect(await playground.textOf("input")).toBe(formatted);
});

test("a syntax error shows its place and keeps the last output", async () => {
  const playground = await Playground.open();
  await playground.type("puts   1\n");
  await playground.type("puts 1\nputs(2,,)\n");
  expect(await playground.page.locator("#remarks").innerText()).toMatch(/^Line 2, column \d+: /);
  expect(await playground.textOf("output")).toBe("puts 1\n");
});

test("source text stays text, in the editors, the messages and the tree", async () => {
  const playground = await Playground.open();
  const markup = "<img src=x onerror=alert(1)>";
  await playground.type(`puts  '\` ${markup}'`);
  await playground.page.locator("#tree", { hasText: markup }).waitFor();
  expect(await playground.page.locator("#offenses").innerText()).toContain(markup);
  expect(await playground.page.locator("img[src=x]").count()).toBe(0);
});

test("the tree follows the cursor", async () => {
  const { page } = await Playground.open();
  await page.locator("#offenses li", { hasText: "NilComparison" }).locator(".place").click();
  await page.locator("#tree mark", { hasText: 'method="=="' }).waitFor();
  expect(await page.locator("#tree-path").innerText()).toContain("class › body › def");
});

test("a rule's page and the search work by keyboard, and Tab leaves the editor", async () => {
  const playground = await Playground.open();
  const { page } = playground;
  await page.getByRole("textbox", { name: "Input" }).press("Tab");
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe("Output");
  await playground.button("Style/NilComparison").press("Enter");
  await page.locator("#rule-page h1", { hasText: "Style/NilComparison" }).waitFor();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.type("output safety");
  await page.keyboard.press("Enter");
  expect(await page.locator("#rule-page").innerText()).toContain('"<b>#{name}</b>".html_safe');
  expect(await page.locator("#rule-list li").count()).toBeLessThan(5);
});

test("an input that takes too long is stopped, and the next one works", async () => {
  const hang = `addEventListener("message", ({ data }) => {
    while (data.args[0]?.text.includes("endless"));
  });`;
  const prepare = (page) =>
    page.route("**/worker.js", async (route) =>
      route.fulfill({
        contentType: "text/javascript",
        body: hang + (await (await route.fetch()).text()),
      }),
    );
  const playground = await Playground.open({ prepare });
  await playground.type("endless\n");
  expect(await playground.page.locator("#remarks").innerText()).toContain("it was stopped");
  await playground.type("puts   1\n");
  expect(await playground.textOf("output")).toBe("puts 1\n");
  expect(await playground.page.locator("#remarks").innerText()).toBe("");
});

test("it fits a phone, and follows a dark scheme", async () => {
  const { page } = await Playground.open({
    viewport: { width: 320, height: 640 },
    colorScheme: "dark",
  });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(background).toBe("rgb(18, 21, 26)");
});
