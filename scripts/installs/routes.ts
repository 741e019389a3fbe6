// The ways to install that docs/install.md describes, with its commands.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { PACKAGE_NAME } from "../../src/cli/version.js";
import type { Project } from "./project.js";
import { commandDirectory, nodeDirectory } from "./tools.js";

type Route = (project: Project) => void;

interface Manager {
  specifier: string;
  add: string;
  exec: string;
}

const NPM = { add: "npm install --save-dev", exec: "npx --no --" };
const PNPM = { add: "pnpm add --save-dev", exec: "pnpm exec" };
const NPM_11 = { specifier: "npm@11", ...NPM };
const NPM_12 = { specifier: "npm@12", ...NPM };
const PNPM_10 = { specifier: "pnpm@10", ...PNPM };
const PNPM_12 = { specifier: "pnpm@12", ...PNPM };
const YARN_4 = { specifier: "@yarnpkg/cli-dist@4", add: "yarn add --dev", exec: "yarn" };

const RULE = `import { defineRule } from "${PACKAGE_NAME}";
export default defineRule({
  name: "Team/NoSleep", tier: "gate", why: "It is slow.", bad: "sleep 1", good: "wait",
  calls: { sleep: (call, { report }) => report(call, "Do not sleep.") },
});`;

export const ROUTES: Record<string, Route> = {
  "node-20.1": onNode("20.1"),
  "node-20.11": onNode("20.11"),
  "node-20.18": onNode("20.18"),
  "node-22": onNode("22"),
  "node-24": onNode("24"),
  "npm-11": fromTarball(NPM_11, "--ignore-scripts"),
  "npm-12": fromTarball(NPM_12),
  "pnpm-10": fromTarball(PNPM_10),
  "pnpm-12": fromTarball(PNPM_12),
  "yarn-4": fromTarball(YARN_4),
  global: globally('"$TARBALL"'),
  husky: withHusky,
  "standardjs-npm": besideStandardJs(NPM_11),
  "standardjs-pnpm": besideStandardJs(PNPM_10),
  "standardjs-yarn": besideStandardJs(YARN_4),
  "git-npm-11": fromGit(NPM_11, ""),
  "git-npm-12": fromGit(NPM_12, "--allow-git=root"),
  "git-pnpm-10": fromGit(PNPM_10, `--allow-build="${PACKAGE_NAME}@git+$URL#$COMMIT"`),
  "git-global": globally('--allow-git=root --install-links "git+$URL"'),
};

function onNode(version: string): Route {
  return (project) => {
    project.run(`${NPM.add} prettier "$TARBALL"`);
    project.use(nodeDirectory(version));
    assert(project.run("node --version").startsWith(`v${version}.`));
    const listCache = 'ls -i "$XDG_CACHE_HOME/standard-ruby-bytecode"';
    project.expectFix("node_modules/.bin/standard");
    const first = project.run(listCache);
    project.expectFix("node_modules/.bin/standard");
    assert.equal(project.run(listCache), first, "The cached bytecode was refused.");
    project.run("node_modules/.bin/standard --init");
    project.expectPrettier("node_modules/.bin/prettier");
  };
}

function fromTarball(manager: Manager, flags = ""): Route {
  return (project) => {
    const { add, exec } = use(manager, project);
    project.run(`${add} ${flags} prettier "$TARBALL"`);
    project.expectFix(`${exec} standard`);
    project.run(`${exec} standard-ruby --init`);
    project.expectFixOnCommit();
    project.expectPrettier(`${exec} prettier`);

    project.write("rule.mjs", RULE);
    project.write(".standard.yml", "plugins: [./rule.mjs]\n");
    project.write("job.rb", "sleep 1\n");
    assert.match(project.run(`${exec} standard-ruby`, 1), /Team\/NoSleep/);
  };
}

function fromGit(manager: Manager, flags: string): Route {
  return (project) => {
    const { add, exec } = use(manager, project);
    project.run(`${add} ${flags} prettier "git+$URL#$COMMIT"`);
    project.expectFix(`${exec} standard-ruby`);
  };
}

function globally(source: string): Route {
  return (project) => {
    use(NPM_12, project);
    project.run(`npm install --global --prefix ../global ${source}`);
    project.use(join(project.home, "global/bin"));
    project.expectFix("standard");
    project.run("standard-ruby --init");
    project.expectFixOnCommit();
  };
}

function withHusky(project: Project): void {
  const { add, exec } = use(NPM_11, project);
  project.run(`${add} husky@9 prettier "$TARBALL" && ${exec} husky`);
  assert.match(project.run(`${exec} standard-ruby --init`), /Installed \.husky\/pre-commit/);
  project.expectFixOnCommit();
}

function besideStandardJs(manager: Manager): Route {
  return (project) => {
    const { add, exec } = use(manager, project);
    project.run(`${add} standard@17 prettier "$TARBALL"`);
    project.expectFix(`${exec} standard-ruby`);
    // Ours is tried by its path too, as the manager may have linked the other.
    const node = manager === YARN_4 ? "yarn node" : "node";
    const index = project.run(`${node} --print 'require.resolve("${PACKAGE_NAME}")'`).trim();
    for (const command of [`${exec} standard`, `${node} "${dirname(index)}/shared-name.js"`]) {
      project.write("app.js", 'console.log("hi");\n');
      assert.match(project.run(`${command} app.js`, 1), /Extra semicolon/);
      project.run(`${command} --fix app.js`);
      assert.equal(project.read("app.js"), "console.log('hi')\n");
    }
  };
}

/** On Node 24, which the newest of them need. */
function use(manager: Manager, project: Project): Manager {
  project.use(nodeDirectory("24"));
  project.use(commandDirectory(manager.specifier));
  return manager;
}
