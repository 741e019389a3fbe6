import { defineRule, isSymbol, replace, soleArgument } from "../../src/lint/index.js";
import { GEMFILES } from "./shared/gemfiles.js";

export default defineRule({
  name: "Bundler/InsecureProtocolSource",
  tier: "gate",
  severity: "warning",
  fix: "unsafe",
  paths: GEMFILES,
  example: { path: "Gemfile" },
  why: "A source named by a symbol is fetched over plain HTTP.",
  bad: "source :rubygems",
  good: 'source "https://rubygems.org"',
  fixSafety:
    "Always unsafe: the gems then come from another address, which the lockfile must name too.",
  calls: {
    source(call, { report }) {
      const source = soleArgument(call);
      if (call.receiver || !isSymbol(source, ["gemcutter", "rubygems", "rubyforge"])) return;
      report(
        source,
        "Name the source by its HTTPS address.",
        replace(source, '"https://rubygems.org"'),
      );
    },
  },
});
