import { dirname } from "node:path";
import type { Page } from "playwright-core";
import { findChromium, launchChromium } from "../chromium.js";
import { buildPlayground } from "../package/playground.js";
import { serveFolder } from "../static-server.js";
import { percentile } from "./measure.js";
import type { Line } from "./lines.js";
import { COMMAND, type RubyFile, type Workbench } from "./workbench.js";

const LINES = 200;
const EDITS = 100;

/** By the page's clock: from its start, or from a key, until the frame that shows the answer. */
const STOPWATCH = `
  window.times = [];
  let start = 0;
  addEventListener("keydown", (event) => (start = event.timeStamp), true);
  new MutationObserver(() => {
    if (!document.body.ariaBusy) requestAnimationFrame(() => times.push(performance.now() - start));
  }).observe(document, { subtree: true, attributeFilter: ["aria-busy"] });`;

export async function playground(bench: Workbench): Promise<Line[]> {
  if (!findChromium()) return [{ work: "Playground", ours: "not measured: there is no Chromium" }];
  const destination = bench.project("playground", []);
  const server = await serveFolder(
    await buildPlayground({ dist: dirname(COMMAND), destination }),
    0,
  );
  const browser = await launchChromium();
  try {
    // Each page has a context of its own, and so an empty cache. Its policy would bar the stopwatch.
    const open = async (): Promise<Page> => {
      const page = await browser.newPage({ bypassCSP: true });
      await page.addInitScript(STOPWATCH);
      await page.goto(server.url);
      return page;
    };
    const loads: number[] = [];
    for (let run = 0; run < bench.settings.runs; run++) {
      const page = await open();
      loads.push(await nextTime(page));
      await page.close();
    }
    const distance = ({ text }: RubyFile): number => Math.abs(text.split("\n").length - LINES);
    const { text } = bench.files.reduce((best, file) =>
      distance(file) < distance(best) ? file : best,
    );
    const edits = await timeKeys(await open(), text);
    return [
      {
        work: "Playground, from loading to the first output",
        ours: `${(percentile(loads, 0.5) / 1000).toFixed(2)} s`,
      },
      {
        work: `Playground, an edit of ${text.split("\n").length} lines, 95th percentile`,
        ours: `${percentile(edits, 0.95).toFixed(0)} ms`,
        result: `median ${percentile(edits, 0.5).toFixed(0)} ms`,
      },
    ];
  } finally {
    await browser.close();
    await server.close();
  }
}

/** Each key leaves valid Ruby, so that all of it is linted and formatted. */
async function timeKeys(page: Page, text: string): Promise<number[]> {
  await nextTime(page);
  await page.getByRole("textbox", { name: "Input" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(`${text}puts   a`);
  await nextTime(page);
  const times: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.keyboard.press("a");
    times.push(await nextTime(page));
  }
  return times;
}

async function nextTime(page: Page): Promise<number> {
  return Number(await (await page.waitForFunction("times.shift()")).jsonValue());
}
