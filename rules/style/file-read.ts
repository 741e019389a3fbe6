import { defineRule, replace, span, unsafe } from "../../src/lint/index.js";
import { openedOnlyFor } from "./shared/opened-file.js";

const READ_MODE = /^r\+?[tb]?$/;

export default defineRule({
  name: "Style/FileRead",
  tier: "gate",
  fix: "safe",
  why: "`File.read` opens, reads and closes the file in one call.",
  bad: "File.open(path).read",
  good: "File.read(path)",
  calls: {
    open(open, { report, text }) {
      const file = openedOnlyFor(open, "read");
      if (!file || !READ_MODE.test(file.mode) || file.message?.arguments.length) return;
      const { whole, path, mode } = file;
      const method = mode.endsWith("b") ? "binread" : "read";
      const edit = replace(span(open.name, whole), `${method}(${text(path)})`);
      // The mode `t` converts line ends, and a splat may hold a mode.
      report(
        whole,
        `Use \`File.${method}\`.`,
        unsafe(edit, mode.endsWith("t") || path.kind === "splat"),
      );
    },
  },
});
