import { defineRule, replace, span, unsafe } from "../../src/lint/index.js";
import { mayBeNoPath, openedOnlyFor } from "./shared/opened-file.js";

const READ_MODE = /^r\+?[tb]?$/;

export default defineRule({
  name: "Style/FileRead",
  tier: "gate",
  fix: "safe",
  rewrites: ["open", "read", "binread"],
  why: "`File.read` opens, reads and closes the file in one call.",
  bad: "File.open(path).read",
  good: "File.read(path)",
  fixSafety:
    "The fix assumes that the argument is a path, and that no test stubs `File.open`. It is unsafe for the mode `t`, for a splat, and for what looks like a file descriptor: an integer, or a name such as `fd` or `fileno`.",
  calls: {
    open(open, { report, text }) {
      const file = openedOnlyFor(open, "read");
      if (!file || !READ_MODE.test(file.mode) || file.message?.arguments.length) return;
      const { whole, path, mode } = file;
      const method = mode.endsWith("b") ? "binread" : "read";
      const edit = replace(span(open.name, whole), `${method}(${text(path)})`);
      // The mode `t` converts line ends.
      report(
        whole,
        `Use \`File.${method}\`.`,
        unsafe(edit, mode.endsWith("t") || mayBeNoPath(path)),
      );
    },
  },
});
