import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** What each folder may import, besides itself. These also run in a browser. */
const PORTABLE = {
  "src/syntax": [],
  "src/guard": ["syntax"],
  printer: ["syntax"],
  "src/lint": ["syntax"],
  rules: ["syntax", "lint"],
  "src/format": ["syntax", "guard", "printer"],
  "src/template": ["syntax", "guard", "format", "lint"],
  "src/check": ["syntax", "guard", "format", "lint", "rules", "template"],
  "src/browser": ["syntax", "format", "lint", "template", "check", "plugin"],
};

const CORE = ["syntax", "format", "lint", "template", "check"];

const ON_NODE = {
  "src/project": CORE,
  "src/batch": [...CORE, "project"],
  "src/report": ["syntax", "lint"],
  "src/plugin": ["syntax", "format", "template", "project"],
  "src/lsp": [...CORE, "project"],
  "src/cli": [...CORE, "project", "batch", "report", "lsp"],
};

const nameOf = (folder) => folder.split("/").at(-1);
const LAYERS = Object.keys({ ...PORTABLE, ...ON_NODE }).map(nameOf);

function layer([folder, allowed]) {
  const own = nameOf(folder);
  const isPortable = folder in PORTABLE;
  const banned = LAYERS.filter((name) => name !== own && !allowed.includes(name));
  const bans = [
    {
      regex: `^(\\.\\./)+(src/)?((${banned.join("|")})/|deprecated\\.js$)|/src/index\\.js$`,
      message: `${own} may import only: ${allowed.join(", ") || "itself"}.`,
    },
    ...(isPortable ? [{ regex: "^node:", message: `${own} must also run in a browser.` }] : []),
  ];
  // `no-restricted-imports` does not see `import()`.
  const dynamicBans = bans.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002F")}/]`,
    message,
  }));
  return {
    files: [`${folder}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns: bans }],
      "no-restricted-syntax": ["error", ...dynamicBans],
      ...(isPortable && { "no-restricted-globals": ["error", "process", "Buffer"] }),
    },
  };
}

export default defineConfig(
  { ignores: ["dist/", "pkg/", ".corpus/"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["{src,printer,rules,scripts,integrations}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  Object.entries({ ...PORTABLE, ...ON_NODE }).map(layer),
);
