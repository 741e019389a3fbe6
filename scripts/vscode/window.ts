import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";

export const PATIENCE_MILLISECONDS = 60_000;

/** A window of VS Code, used as a person would. Each `sees…` waits, and throws if it waits in vain. */
export class Window {
  readonly status: Locator;

  constructor(
    readonly page: Page,
    readonly root: string,
    private readonly screenshotPrefix: string,
  ) {
    this.status = page.locator('.statusbar-item[id$=".standardPrettier"]');
  }

  /** By its path, as the search for files needs a program that is not fetched. */
  async open(path: string): Promise<void> {
    await this.pick(join(this.root, path), basename(path));
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${basename(path)}"]`).waitFor();
  }

  run(command: string): Promise<void> {
    return this.pick(`>${command}`, command);
  }

  /** VS Code sets up its actions on save when it is idle, which on a busy machine is minutes away. */
  async finishesStarting(): Promise<void> {
    const mark = 'performance.getEntriesByName("code/didCreateWorkbenchContributions/3").length';
    await this.page.waitForFunction(mark, null, {
      polling: 500,
      timeout: 5 * PATIENCE_MILLISECONDS,
    });
  }

  save(): Promise<void> {
    return this.run("File: Save");
  }

  /** Chooses from the list that is open. */
  async choose(typed: string, label = typed): Promise<void> {
    await this.page.locator(".quick-input-box input").fill(typed);
    await this.page.locator(".quick-input-list .label-name", { hasText: label }).first().click();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** The row of the Problems panel. */
  async seesProblem(rule: string, line: number): Promise<Locator> {
    const row = this.problems(rule).filter({ hasText: `[Ln ${line},` });
    await row.waitFor();
    return row;
  }

  problems(rule: string): Locator {
    return this.page.locator(".markers-panel .monaco-list-row", { hasText: rule });
  }

  /** In its text or its tooltip. */
  seesStatus(pattern: RegExp): Promise<void> {
    return until(
      async () => (await this.status.getAttribute("aria-label")) ?? "",
      (label) => pattern.test(label),
    );
  }

  seesText(expected: string): Promise<void> {
    const lines = this.page.locator(".editor-group-container.active .view-line");
    const read = async (): Promise<string> => {
      const rows = await lines.evaluateAll((all) =>
        all.map((line) => ({ top: line.getBoundingClientRect().top, text: line.textContent })),
      );
      const texts = rows.sort((a, b) => a.top - b.top).map(({ text }) => text);
      return texts.join("\n").replaceAll("\u00a0", " ");
    };
    return until(read, (text) => text === expected);
  }

  seesOnDisk(path: string, expected: string): Promise<void> {
    return until(
      () => readFileSync(join(this.root, path), "utf8"),
      (text) => text === expected,
    );
  }

  async seesPage(text: string): Promise<void> {
    await this.page
      .frameLocator("iframe.webview")
      .frameLocator("#active-frame")
      .getByText(text)
      .waitFor();
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: `${this.screenshotPrefix}-${name}.png` });
  }

  private async pick(typed: string, label: string): Promise<void> {
    await this.press("F1");
    await this.choose(typed, label);
  }
}

async function until(
  read: () => Promise<string> | string,
  isRight: (value: string) => boolean,
): Promise<void> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (let value = await read(); !isRight(value); value = await read()) {
    if (Date.now() > deadline) throw new Error(`It stayed ${JSON.stringify(value)}.`);
    await setTimeout(200);
  }
}
