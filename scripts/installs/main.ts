// Installs the tarball in pkg/, or the last commit, in each way that users do, and uses it.
// `npm run installs -- yarn git` tries the routes whose names start so. It needs the network and a
// POSIX shell. `--print-node 20.18` only fetches that Node, and prints its path.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "../../src/project/errors.js";
import { ROOT } from "../build/compile.js";
import { TARBALL_NAME } from "../package/tarball.js";
import { runScript, UsageError } from "../usage-error.js";
import { Project } from "./project.js";
import { ROUTES } from "./routes.js";
import { nodeDirectory } from "./tools.js";

function tryRoutes(starts: string[]): void {
  const names = Object.keys(ROUTES);
  const unknown = starts.find((start) => !names.some((name) => name.startsWith(start)));
  if (unknown) throw new UsageError(`No route starts with "${unknown}": ${names.join(", ")}.`);
  if (!existsSync(join(ROOT, "pkg", TARBALL_NAME))) {
    throw new UsageError("There is no tarball. Run `npm run package -- tarball` first.");
  }
  for (const [name, route] of Object.entries(ROUTES)) {
    if (starts.length > 0 && !starts.some((start) => name.startsWith(start))) continue;
    const project = new Project();
    try {
      route(project);
      project.remove();
      console.log(`ok      ${name}`);
    } catch (error) {
      console.log(`FAILED  ${name}, kept in ${project.home}\n${causeOf(error)}`);
      process.exitCode = 1;
    }
  }
}

await runScript(() => {
  const args = process.argv.slice(2);
  if (args[0] === "--print-node" && args[1]) console.log(join(nodeDirectory(args[1]), "node"));
  else tryRoutes(args);
});
