import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const DOORS = ["project", "cli", "report", "lsp", "pipeline"];
const LAYERS = ["syntax", "printer", "guard", "lint", "rules", ...DOORS];

/** Imports run one way, and the inner layers stay free of Node so that they run in a browser. */
function layer(folder, allowed) {
  const own = folder.split("/").at(-1);
  const banned = LAYERS.filter((name) => name !== own && !allowed.includes(name));
  const patterns = [
    { regex: "^node:", message: `${own} must also run in a browser.` },
    {
      regex: `^(\\.\\./)+(src/)?((${banned.join("|")})/|plugin\\.js$)`,
      message: `${own} may import only: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  return {
    files: [`${folder}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", "process", "Buffer"],
    },
  };
}

export default defineConfig(
  { ignores: ["dist/", ".corpus/"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["{src,printer,rules,scripts}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  layer("src/syntax", []),
  layer("printer", ["syntax"]),
  layer("src/guard", ["syntax"]),
  layer("src/lint", ["syntax"]),
  layer("rules", ["lint", "syntax"]),
);
