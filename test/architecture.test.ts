import { build } from "esbuild";
import { ESLint } from "eslint";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { expect, test } from "vitest";
import { listFiles, ROOT } from "../scripts/generate-listing.js";
import { WASM_FILES } from "../src/project/wasm-files.js";

const eslint = new ESLint({ cwd: ROOT });

async function complaints(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message).join("\n");
}

const folders = readdirSync(join(ROOT, "src"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

test.for(folders)("ESLint keeps src/%s from importing a layer above it", async (folder) => {
  const above = `../${folder === "cli" ? "plugin" : "cli"}/index.js`;
  const file = `src/${folder}/example.ts`;
  expect(await complaints(file, `import "${above}";`)).toContain("may import only");
  expect(await complaints(file, `await import("${above}");`)).toContain("may import only");
  expect(await complaints(file, 'import "../syntax/index.js";')).toBe("");
});

test("ESLint keeps Node out of what runs in a browser", async () => {
  expect(await complaints("src/check/a.ts", 'import "node:fs";')).toContain("in a browser");
  expect(await complaints("src/batch/a.ts", 'import "node:fs";')).toBe("");
});

test("no import leads in a circle, but within the grammar", () => {
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(join(ROOT, file), "utf8"))
      .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
      .map(({ fileName }) => join(dirname(file), fileName.replace(/js$/, "ts")));
  const circles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) return circles.push(path.slice(path.indexOf(file)));
    if (finished.has(file)) return;
    for (const next of importsOf(file)) visit(next, [...path, file]);
    finished.add(file);
  };
  for (const file of listFiles(join(ROOT, "src"))) visit(join("src", file), []);
  const isGrammar = (circle) => circle.every((file) => /^src.syntax.(convert|nodes)\b/.test(file));
  expect(circles.filter((circle) => !isGrammar(circle))).toEqual([]);
});

test("check/ bundles for a browser, and fixes a file with nothing of Node around", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { checkText } from "./src/check/check.js";
        export { startParsers } from "./src/format/parsers.js";
        export { startScanner } from "./src/template/scanner.js";`,
      resolveDir: ROOT,
    },
    bundle: true,
    platform: "browser",
    globalName: "engine",
    define: { "import.meta.url": '"https://example.com/"' },
    // web-tree-sitter imports these, but only where it finds itself on Node.
    external: ["fs/promises", "module"],
    write: false,
  });
  const page = { TextDecoder, TextEncoder, URL, console, performance, setTimeout };
  const engine = runInNewContext(`${outputFiles[0].text}; engine`, page);
  const toPageBytes = runInNewContext("(bytes) => new Uint8Array(bytes)", page);
  const wasm = Object.entries(WASM_FILES).map(([name, file]) => [
    name,
    toPageBytes(readFileSync(join(ROOT, "node_modules", file))),
  ]);
  await engine.startParsers(Object.fromEntries(wasm));

  const options = { path: "a.rb", format: {}, rubyVersion: 3.1, fix: "safe", only: [], except: [] };
  const { output } = engine.checkText("def name\n return 'Ada'\nend", options, { files: {} });
  expect(output).toBe('def name\n  "Ada"\nend\n');

  await engine.startScanner(Object.fromEntries(wasm).scanner);
  const template = engine.checkText(
    "<b><%='Ada'%></b>",
    { ...options, path: "a.erb" },
    { files: {} },
  );
  expect(template.output).toBe('<b><%= "Ada" %></b>');
});
