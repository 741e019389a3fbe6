import { defineRule, onNodes } from "../../src/lint/index.js";

export default defineRule({
  name: "Naming/ClassAndModuleCamelCase",
  tier: "gate",
  why: "Classes and modules are named in CamelCase, which is also what autoloaders expect.",
  bad: "class Line_Item\nend",
  good: "class LineItem\nend",
  nodes: onNodes(["class", "module"], ({ path }, { report, text }) => {
    if (!text(path).replaceAll("module_parent", "").includes("_")) return;
    report(path, `Write \`${text(path)}\` in CamelCase, without underscores.`);
  }),
});
