import * as prettier from "prettier";
import { expect, test } from "vitest";
import { fix } from "../../src/index.js";
import plugin from "../../src/plugin/index.js";
import { CLEAN, Sandbox } from "../cli/sandbox.js";
import { startEditor } from "../lsp/editor.js";

const VIEW = "app/views/a.html.erb";
const TYPED = "<p class='a'><%=b == nil%></p>\r\n";
const FORMATTED = "<p class='a'><%= b == nil %></p>\r\n";
const FIXED = "<p class='a'><%= b.nil? %></p>\r\n";
const ON = { ".standard.yml": "erb: true\n" };

test("a search finds templates only with erb: true, but a name or a glob always does", async () => {
  const project = new Sandbox({ [VIEW]: TYPED, "a.rb": CLEAN, "vendor/b.erb": "" });
  expect(await project.targets()).toEqual(["a.rb"]);
  expect(await project.targets(`--force-exclusion ${VIEW}`)).toEqual([VIEW]);
  expect(await project.targets("**/*.erb")).toEqual([VIEW]);
  expect(await project.targets(`--only-recognized-file-types ${VIEW}`)).toEqual([]);
  expect((await project.run(`--show-config ${VIEW}`)).stdout).toContain("`erb: true` is not set");
  project.write(ON);
  expect(await project.targets()).toEqual(["a.rb", VIEW]);
});

test("the command reports, from the cache too, and fixes", async () => {
  const project = new Sandbox({ ...ON, [VIEW]: TYPED });
  const offenses = [`${VIEW} Layout/Format`, `${VIEW} Style/NilComparison`];
  expect(await project.offenses()).toEqual(offenses);
  expect(await project.offenses()).toEqual(offenses);
  expect((await project.run("--fix")).code).toBe(0);
  expect(project.read(VIEW)).toBe(FIXED);
});

test("the report says how to silence an offense without writing into the page", async () => {
  const project = new Sandbox({ ...ON, [VIEW]: TYPED });
  const { stdout } = await project.run("");
  expect(stdout).toContain("`<%# standard:disable Style/NilComparison %>`");
  expect(stdout).not.toContain("`# standard:disable");
  expect((await project.run("--only Layout")).stdout).toContain("`<%# prettier-ignore %>`");
  project.write({ "a.rb": "a == nil\n" });
  expect((await project.run("")).stdout).toMatch(/`# standard:disable[^]*`<%# standard:disable/);
});

test("a template may name its encoding", async () => {
  const latin1 = (code) => `<%# encoding: iso-8859-1 %>é<%=${code}%>`;
  const project = new Sandbox({ [VIEW]: Buffer.from(latin1("'é'"), "latin1") });
  await project.run(`--fix ${VIEW}`);
  expect(project.read(VIEW, "latin1")).toBe(latin1(' "é" '));
});

test("the hook fixes a staged template, and --changed heeds the setting", async () => {
  const project = Sandbox.repository({ "old.erb": TYPED });
  project.write({ [VIEW]: TYPED });
  project.git("add", ".");
  await project.run("--staged --fix");
  expect(project.git("show", `:${VIEW}`)).toBe(TYPED);
  project.write(ON);
  await project.run("--staged --fix");
  expect(project.git("show", `:${VIEW}`)).toBe(FIXED);
  expect(await project.targets("--changed")).toEqual([VIEW, "old.erb"]);
});

test("--init mentions the setting until it is set", async () => {
  const project = new Sandbox({ [VIEW]: TYPED, "a.rb": CLEAN });
  expect((await project.run("--init")).stdout).toContain("1 ERB template too, add `erb: true`");
  const decided = new Sandbox({ ...ON, [VIEW]: TYPED, "a.rb": CLEAN });
  expect((await decided.run("--init")).stdout).not.toContain("erb: true");
  expect(decided.read(".prettierrc.json")).not.toContain("html.erb");
});

test("the API takes a template by its path", async () => {
  expect((await fix(TYPED, { path: VIEW })).text).toBe(FIXED);
});

test("Prettier formats a template only where the parser is selected", async () => {
  const filepath = new Sandbox({ [VIEW]: TYPED }).path(VIEW);
  expect((await prettier.getFileInfo(filepath, { plugins: [plugin] })).inferredParser).toBeNull();
  const options = { parser: "ruby-erb", plugins: [plugin], filepath };
  expect(await prettier.format(TYPED, { ...options, insertPragma: true })).toBe(FORMATTED);
  await expect(prettier.format("<%= a", options)).rejects.toThrow("This tag has no `%>`");
});

test.each([
  [VIEW, "html"],
  ["untitled:1", "erb"],
  ["a.rhtml", "html.erb"],
])("the server takes %s in the language %s", async (path, languageId) => {
  const editor = await startEditor();
  const diagnostics = await editor.open(TYPED, path, languageId);
  expect(diagnostics.map(({ code }) => code)).toEqual(["Layout/Format", "Style/NilComparison"]);
  expect(editor.textAfter(await editor.request("formatting", { options: {} }))).toBe(FORMATTED);
  expect(await editor.actionsOn(0)).toMatchObject({
    "Fix Style/NilComparison": "<p class='a'><%=b.nil?%></p>\r\n",
    "Disable Style/NilComparison for this line":
      "<p class='a'><%# standard:disable Style/NilComparison %><%=b == nil%></p>\r\n",
  });
});
