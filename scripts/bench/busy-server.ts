import { setTimeout } from "node:timers/promises";
import { withEditor } from "./editor.js";
import { dataFile } from "./largest-files.js";
import type { Line } from "./lines.js";
import type { Workbench } from "./workbench.js";

const SMALL = "def total(items)\n  items.sum( &:price )\nend\n";
const PAUSE_MILLISECONDS = 50;

/** Formats a small file again and again, for as long as the check of a large one takes. */
export async function besideLargeFile(bench: Workbench): Promise<Line[]> {
  const data = dataFile(1);
  const slowest = await withEditor(bench.project("large-file", [bench.sample]), async (editor) => {
    await editor.write("small.rb", SMALL);
    await editor.format("small.rb");
    const times: number[] = [];
    for (let run = 0; run < bench.settings.runs; run++) {
      let isChecked = false;
      void editor.write("data.rb", `${data}puts ${run}\n`).then(() => (isChecked = true));
      while (!isChecked) {
        await setTimeout(PAUSE_MILLISECONDS);
        const start = performance.now();
        void editor.write("small.rb", `${SMALL}puts ${times.length}\n`);
        await editor.format("small.rb");
        times.push(performance.now() - start);
      }
    }
    return Math.max(...times);
  });
  const work = "Language server, formatting 3 lines while 1 MB is checked, slowest";
  return [{ work, ours: `${slowest.toFixed(0)} ms` }];
}
