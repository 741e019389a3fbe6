// What can be shown of the extension without VS Code. `npm run vscode` uses it in the real one.
import Ajv from "ajv";
import { unzipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { CARRIED_MODULES, COMMANDS, DOCUMENTS } from "../../integrations/vscode/names.js";
import { settingsSchema } from "../../scripts/package/settings-schema.js";
import { buildExtension } from "../../scripts/package/vscode.js";
import { parseConfig } from "../../src/project/config-parser.js";
import { builtCommand } from "../cli/built.js";
import { Sandbox } from "../cli/sandbox.js";

test("the .vsix holds what its manifest names, and a server that needs nothing else", async () => {
  const sandbox = new Sandbox({
    "project/.prettierrc": "printWidth: 10\n",
    "project/a.rb": "deliver(a, b) if c == nil\n",
    "project/a.erb": "<%=a%>\n",
  });
  const dist = dirname(await builtCommand());
  sandbox.write(unzipSync(readFileSync(await buildExtension({ dist, destination: sandbox.home }))));

  const { main, contributes, activationEvents } = JSON.parse(
    sandbox.read("extension/package.json"),
  );
  expect(sandbox.read(`extension/${main}`)).toContain('require("vscode")');
  expect(JSON.parse(sandbox.read(`extension/${contributes.yamlValidation[0].url}`))).toEqual(
    settingsSchema(),
  );
  expect(contributes.commands.map(({ command }) => command)).toEqual(Object.values(COMMANDS));
  expect(new Set(activationEvents)).toEqual(
    new Set(DOCUMENTS.map(({ language }) => `onLanguage:${language}`)),
  );

  const script = sandbox.path(
    `extension/${CARRIED_MODULES}/prettier-plugin-standard-ruby/dist/standard.js`,
  );
  const options = { cwd: sandbox.path("project"), env: sandbox.env, stdio: "pipe" };
  execFileSync(process.execPath, [script, "--fix", "a.rb", "a.erb"], options);
  expect(sandbox.read("project/a.rb")).toBe("if c.nil?\n  deliver(\n    a,\n    b\n  )\nend\n");
  expect(sandbox.read("project/a.erb")).toBe("<%= a %>\n");
});

const validate = new Ajv({ strict: false }).compile(settingsSchema());

test.each([
  ["", true],
  ["ignore:\nplugins:\nfix:", true],
  ["ignore: vendor/**/*\nextends: ../base.yml", true],
  ["ignore:\n  - a.rb\n  - b.rb: [Metrics, Team/Own]\n  - c.rb: Style/Not", true],
  ["ruby_version: 3.2\nformat: j\nparallel: no\nerb: true\ndefault_ignores: false", true],
  ["plugins:\n  - ./a.mjs\n  - standard-rails: { target_rails_version: 7.1 }", true],
  ["shared: &shared [Metrics]", true],
  ["fix: perhaps", false],
  ["ruby_version: [3.2]", false],
  ["Style/Not:\n  Enabled: false", false],
  ["ignore:\n  - a.rb:\n    - Metrics/AbcSize: { Max: 3 }", false],
  ["- a.rb", false],
])("the schema and the command agree on %j", (text, isValid) => {
  expect(validate(parse(text))).toBe(isValid);
  const reading = expect(() => parseConfig(text, ".standard.yml", () => {}));
  if (isValid) reading.not.toThrow();
  else reading.toThrow();
});

test("the schema offers rules and departments, each with its reason", () => {
  const [{ enum: names, markdownEnumDescriptions: reasons }] =
    settingsSchema().definitions.rule.anyOf;
  expect(names).toContain("Metrics");
  expect(reasons[names.indexOf("Lint/Syntax")]).toContain("not valid Ruby");
});
