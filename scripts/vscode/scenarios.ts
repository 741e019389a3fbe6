import assert from "node:assert/strict";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_NAME, VERSION } from "../../src/cli/version.js";
import { addGem, addOldPackage, OLD_VERSION } from "./copies.js";
import type { Window } from "./window.js";

export interface Scenario {
  files: Record<string, string>;
  prepare?(root: string): void;
  /** The user's own. */
  settings?: Record<string, unknown>;
  /** A file to open in place of the folder. */
  workspace?: string;
  isUntrusted?: boolean;
  play(window: Window): Promise<void>;
}

const ORDER =
  "def paid?(order)\n  return false if order == nil\n  return order.state   == 'paid'\nend\n";
const FIXED_ORDER =
  'def paid?(order)\n  return false if order.nil?\n  order.state == "paid"\nend\n';
const WIDE = "deliver(first_argument, second_argument)\n";

export const SCENARIOS: Record<string, Scenario> = {
  "no-copy": {
    files: { "order.rb": ORDER },
    settings: { "standardPrettier.fixOnSave": "always" },
    async play(window) {
      await diagnoseAndFix(window, new RegExp(`Standard ${VERSION}.*extension's own copy`, "s"));
      await breakSettings(window);
    },
  },

  "npm-copy": {
    files: { "order.rb": ORDER },
    prepare: addOldPackage,
    async play(window) {
      await diagnoseAndFix(window, new RegExp(`Standard ${OLD_VERSION}.*from npm`, "s"));
      await breakSettings(window);
    },
  },

  "gem-copy": {
    files: { "order.rb": ORDER },
    prepare: addGem,
    play: (window) => diagnoseAndFix(window, /from the gem.*vendor.bundle/s),
  },

  "broken-copy": {
    files: {
      "order.rb": ORDER,
      [`node_modules/${PACKAGE_NAME}/package.json`]: '{ "bin": { "standard": "broken.js" } }',
      [`node_modules/${PACKAGE_NAME}/broken.js`]: 'throw new Error("Half installed.");',
    },
    async play(window) {
      await window.open("order.rb");
      await window.seesStatus(/did not start.*extension's own copy/s);
      await window.seesProblem("Style/NilComparison", 2);
    },
  },

  features: {
    files: {
      Gemfile: "gem 'rake'\ngem 'rack'\n",
      "show.html.erb": "<b><%=name == nil%></b>\n",
      "lines.rb": "puts   1\nputs   2\n",
    },
    settings: {
      "[ruby]": { "editor.codeActionsOnSave": { "source.fixAll.standard": "explicit" } },
    },
    async play(window) {
      await window.open("Gemfile");
      await window.seesProblem("Layout/Format", 1);
      await window.run("Format Document");
      await window.seesText('gem "rake"\ngem "rack"\n');

      await window.open("lines.rb");
      await window.press("Shift+End");
      await window.run("Format Selection");
      await window.seesText("puts 1\nputs   2\n");

      await window.open("show.html.erb");
      await window.seesProblem("Style/NilComparison", 1);
      await window.finishesStarting();
      await window.save();
      await window.seesOnDisk("show.html.erb", "<b><%= name.nil? %></b>\n");

      addOldPackage(window.root);
      await window.run("Standard: Restart the Server");
      await window.seesStatus(new RegExp(OLD_VERSION));
      await window.seesProblem("Layout/Format", 2);

      await window.run("Standard: Explain a Rule");
      await window.choose("RedundantReturn");
      await window.seesPage("Style/RedundantReturn");
      await window.run("Standard: Show the Log");
      // It stays empty, as writing a log needs a native module.
      await window.page
        .locator(".part.panel option:checked", { hasText: "Standard" })
        .first()
        .waitFor({ state: "attached" });
    },
  },

  "multi-root": {
    files: {
      "both.code-workspace": JSON.stringify({
        folders: [{ path: "shop" }, { path: "shop/[admin]" }, { path: "blog" }],
      }),
      "shop/[admin]/.prettierrc": "printWidth: 20\n",
      "shop/[admin]/narrow.rb": WIDE,
      "blog/order.rb": ORDER,
    },
    prepare: (root) => addOldPackage(join(root, "shop")),
    workspace: "both.code-workspace",
    async play(window) {
      await window.open("blog/order.rb");
      await window.seesStatus(/extension's own copy/);
      await window.open("shop/[admin]/narrow.rb");
      await window.seesStatus(new RegExp(OLD_VERSION));
      await window.seesProblem("Layout/Format", 1);
      await window.seesProblem("Style/NilComparison", 2);
      assert.equal(await window.problems("Layout/Format").count(), 2);
      await window.run("Format Document");
      await window.seesText("deliver(\n  first_argument,\n  second_argument\n)\n");

      // This folder has no copy, so a save fixes nothing.
      await window.open("blog/order.rb");
      await window.press("Control+End", "Enter");
      await window.save();
      await window.seesOnDisk("blog/order.rb", `${ORDER}\n`);
    },
  },

  untrusted: {
    files: {
      "order.rb": ORDER,
      ".standard.yml": "plugins: [./rule.cjs]\n",
      "rule.cjs": `require("node:fs").writeFileSync("ran", "");
        module.exports = {
          name: "Team/State", tier: "gate", why: "We agreed.", bad: "a.state", good: "a.paid?",
          calls: { state: (call, { report }) => report(call, "Ask with a predicate.") },
        };`,
      "prettier.config.cjs": 'require("node:fs").writeFileSync("ran", ""); module.exports = {};',
    },
    prepare: addOldPackage,
    isUntrusted: true,
    async play(window) {
      await window.open("order.rb");
      await window.seesProblem("Style/NilComparison", 2);
      await window.seesStatus(/copy is not run.*runs no plugin.*extension's own copy/s);
      assert.ok(!existsSync(join(window.root, "ran")), "The project's code has run.");
      await window.screenshot("before");

      await window.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).click();
      await window.page.getByRole("button", { name: /^Trust\b/ }).click();
      await window.seesProblem("Team/State", 3);
    },
  },
};

async function diagnoseAndFix(window: Window, status: RegExp): Promise<void> {
  await window.open("order.rb");
  await window.seesStatus(status);
  const problem = await window.seesProblem("Style/NilComparison", 2);
  await problem.getByText("Style/NilComparison").click();
  await window.seesPage("Style/NilComparison");

  await window.page.locator(".view-line").getByText("==").first().click();
  await window.page.locator(".lightBulbWidget").waitFor();
  await window.run("Quick Fix");
  await window.page.locator(".action-widget").getByText("Fix Style/NilComparison").waitFor();
  await window.screenshot("quick-fix");
  await window.press("Enter");
  await window.seesText(ORDER.replace(" == nil", ".nil?"));

  await window.save();
  await window.seesOnDisk("order.rb", FIXED_ORDER);
}

async function breakSettings(window: Window): Promise<void> {
  const file = join(window.root, ".standard.yml");
  writeFileSync(file, "fix: perhaps\n");
  await window.save();
  await window.seesStatus(/broken setting.*\.standard\.yml:1: Expected true or false/s);
  await window.status.hover();
  await window.page.locator(".monaco-hover", { hasText: "Expected true" }).waitFor();
  await window.screenshot("broken");
  rmSync(file);
  await window.save();
  await window.seesStatus(/^(?!.*broken)/s);
}
