// Puts the code of `rails/app/`, which triggers each safe fix of the Rails rules, into a new Rails
// app. Its tests must pass, and its SQL must be the same, before and after `--fix`.

import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildCommand, reportOf } from "./rails/command.js";
import { GeneratedApp } from "./rails/generated-app.js";
import { loadRules } from "./rules/load.js";
import { Figure, firstChange } from "./safety/figure.js";
import { inScratchFolder } from "./safety/scratch.js";

/** Each file ends in `.txt`, so that no editor or hook fixes it here. */
const OVERLAY = fileURLToPath(new URL("rails/app", import.meta.url));

interface Behaviour {
  /** Minitest's last line. */
  tests: string;
  sql: string;
  routes: string;
}

export async function run(): Promise<boolean> {
  const rules = (await loadRules(["Rails"])).map((module) => module.default);
  buildCommand();
  const triggered = new Figure("rules with a safe fix have it applied in the app");
  const same = new Figure("of tests, SQL and routes are the same after --fix");
  inScratchFolder((folder) => {
    const app = new GeneratedApp(folder);
    addOverlay(app);
    const before = behaviourOf(app);
    const offenses = reportOf(["--fix"], app.root).files.flatMap((file) => file.offenses);
    const after = behaviourOf(app);
    for (const { name } of rules.filter(({ fix }) => fix === "safe")) {
      const isFixed = offenses.some(({ cop_name, corrected }) => corrected && cop_name === name);
      triggered.record(name, isFixed ? null : "nothing was fixed");
    }
    for (const part of ["tests", "sql", "routes"] as const) {
      same.record(part, firstChange(before[part], after[part]));
    }
    console.log(`${after.tests}; ${after.sql.split("\n").length - 1} SQL statements.`);
  });
  for (const figure of [triggered, same]) figure.print(Infinity);
  return triggered.holds && same.holds;
}

function addOverlay(app: GeneratedApp): void {
  const files = readdirSync(OVERLAY, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".txt"))
    .sort();
  for (const path of files) {
    app.write(path.replace(/\.txt$/, ""), readFileSync(join(OVERLAY, path), "utf8"));
  }
  const draws = files
    .filter((path) => dirname(path) === join("config", "routes"))
    .map((path) => `  draw :${basename(path, ".rb.txt")}\n`);
  app.write("config/routes.rb", `Rails.application.routes.draw do\n${draws.join("")}end\n`);
  app.write(".standard.yml", "plugins:\n  - standard-rails\n");
}

/** From an empty database, so that the migrations count too. */
function behaviourOf(app: GeneratedApp): Behaviour {
  const env = { SQL_LOG: join(app.root, "tmp/sql.log") };
  for (const path of ["tmp/sql.log", "db/schema.rb", "storage"]) {
    rmSync(join(app.root, path), { recursive: true, force: true });
  }
  app.write("storage/.keep", "");
  app.rails(["db:migrate"], env);
  const output = app.rails(["test", "--seed", "1"], env);
  return {
    tests: output.trimEnd().split("\n").at(-1) ?? "",
    sql: readFileSync(env.SQL_LOG, "utf8"),
    routes: app.rails(["routes"], env),
  };
}
