// Installs the .vsix in pkg/ into real VS Code, and uses it. `npm run vscode -- npm-copy` plays only
// the scenarios named. It needs Linux, Chromium and, the first time, the network; `gem-copy` needs
// Bundler. Screenshots go into pkg/screenshots/.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { causeOf } from "../../src/project/errors.js";
import { ROOT } from "../build/compile.js";
import { launchChromium } from "../chromium.js";
import { VSIX_NAME } from "../package/vscode.js";
import { runScript, UsageError } from "../usage-error.js";
import { CodeServer } from "./code-server.js";
import { SCENARIOS, type Scenario } from "./scenarios.js";
import { PATIENCE_MILLISECONDS, Window } from "./window.js";

const SCREENSHOTS = join(ROOT, "pkg/screenshots");

/** They keep all else off the screen, and set up nothing of ours. */
const QUIET_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
};

async function play(name: string, scenario: Scenario, home: string): Promise<void> {
  const root = join(home, "my-project");
  for (const [path, text] of Object.entries(scenario.files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  scenario.prepare?.(root);
  const code = new CodeServer(home);
  code.install(join(ROOT, "pkg", VSIX_NAME));
  code.writeSettings({ ...QUIET_SETTINGS, ...scenario.settings });

  await code.serve(!!scenario.isUntrusted, async (url) => {
    const browser = await launchChromium();
    const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
    const window = new Window(page, root, join(SCREENSHOTS, name));
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    try {
      const { workspace } = scenario;
      const query = new URLSearchParams(
        workspace ? [["workspace", join(root, workspace)]] : [["folder", root]],
      );
      await page.goto(`${url}?${query}`);
      await page.locator(".explorer-item").first().waitFor();
      await window.run("View: Focus Problems");
      await scenario.play(window);
    } finally {
      await window.screenshot("end").finally(() => browser.close());
    }
  });
}

await runScript(async () => {
  const names = process.argv.slice(2);
  const unknown = names.find((name) => !Object.hasOwn(SCENARIOS, name));
  if (unknown) {
    throw new UsageError(
      `There is no scenario "${unknown}": ${Object.keys(SCENARIOS).join(", ")}.`,
    );
  }
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (names.length > 0 && !names.includes(name)) continue;
    const home = mkdtempSync(join(tmpdir(), "standard-vscode-"));
    try {
      await play(name, scenario, home);
      rmSync(home, { recursive: true, force: true });
      console.log(`ok      ${name}`);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      console.log(`FAILED  ${name}, kept in ${home}\n${(error as Error).stack ?? causeOf(error)}`);
      process.exitCode = 1;
    }
  }
});
