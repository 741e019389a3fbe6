import {
  defineRule,
  isSafeNavigation,
  replace,
  stringSource,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";
import { isRailsRoot, isTidyPath, plainStringOf } from "./shared/root-paths.js";

const SETTINGS_FILES = [
  "config/application.rb",
  ...["development", "production", "test"].map((name) => `config/environments/${name}.rb`),
];
const SETS_PUBLIC_PATH = /\bpaths(?:\[|\.add\b[( ]*)["']public["']/;

export default defineRule({
  name: "Rails/RootPublicPath",
  tier: "named",
  plugin: "standard-rails",
  fix: "safe",
  rewrites: ["root", "join", "public_path", "literal"],
  why: "`Rails.public_path` names the folder of static files, wherever the application keeps it.",
  bad: 'Rails.root.join("public/robots.txt")',
  good: 'Rails.public_path.join("robots.txt")',
  fixSafety:
    'The fix assumes that the public folder is the usual one. It is unsafe if `config/application.rb` or the file of a standard environment names `paths["public"]`, and for a path with `.`, `..` or a spare slash.',
  differs: "The fix keeps a quote in the path, and does not make it absolute.",
  calls: {
    join(call, { report, text, tree, files }) {
      const root = call.receiver;
      if (!isRailsRoot(root) || !root.receiver || isSafeNavigation(call)) return;
      const [first, ...others] = call.arguments;
      const path = plainStringOf(first, tree);
      if (path === null || !/^public(?:\/|$)/.test(path)) return;
      const rest = path.replace(/^public\/*/, "");
      const parts = [...(rest ? [stringSource(rest)] : []), ...others.map(text)];
      const join = parts.length > 0 ? `.join(${parts.join(", ")})` : "";
      const range = withoutBlock(call);
      const isMoved = SETTINGS_FILES.some((file) => SETS_PUBLIC_PATH.test(files.read(file) ?? ""));
      const edit = replace(range, `${text(root.receiver)}.public_path${join}`);
      report(range, "Use `Rails.public_path`.", unsafe(edit, isMoved || !isTidyPath(path)));
    },
  },
});
