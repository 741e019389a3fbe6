// `npm run conformance -- [part] [--set holdout] [options of the part]`

import { runScript } from "../usage-error.js";

interface Part {
  /** Prints its figures, and tells whether they all reach their floors. */
  run(args: string[]): Promise<boolean>;
}

// Loaded on demand, so that one part can run while another is being worked on.
const PARTS: Record<string, () => Promise<Part>> = {
  trees: () => import("./trees.js"),
  layout: () => import("./layout.js"),
  docs: () => import("./docs.js"),
  rules: () => import("./rules.js"),
  rails: () => import("./rails.js"),
  "rails-app": () => import("./rails-app.js"),
  safety: () => import("./safety.js"),
  templates: () => import("./templates.js"),
  fixes: () => import("./fixes.js"),
};

const args = process.argv.slice(2);
const named = args[0]?.startsWith("-") ? undefined : args.shift();
const chosen = Object.entries(PARTS).filter(([name]) => named === undefined || name === named);

if (chosen.length === 0) {
  console.error(`There is no part "${named}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
for (const [name, load] of chosen) {
  if (chosen.length > 1) console.log(`\n# ${name}\n`);
  const part = await load();
  await runScript(async () => {
    if (!(await part.run(args))) process.exitCode ??= 1;
  });
}
