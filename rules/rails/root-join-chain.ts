import { defineRule, isSafeNavigation, replace, withoutBlock } from "../../src/lint/index.js";
import { copParentCall, isPlainCall } from "./shared/cop-calls.js";
import { isRailsFolder } from "./shared/root-paths.js";

export default defineRule({
  name: "Rails/RootJoinChain",
  tier: "named",
  plugin: "standard-rails",
  fix: "safe",
  rewrites: ["join"],
  why: "`join` takes any number of parts.",
  bad: 'Rails.root.join("exports").join(name)',
  good: 'Rails.root.join("exports", name)',
  fixSafety: "The fix assumes that `Rails.root` and `Rails.public_path` are `Pathname`s.",
  differs: "There is no fix that would lose a comment.",
  calls: {
    join(last, { report, text }) {
      if (isSafeNavigation(last) || copParentCall(last)?.method === "join") return;
      const joins = [last];
      let folder = last.receiver;
      for (; isPlainCall(folder, "join"); folder = folder.receiver) joins.unshift(folder);
      if (joins.length < 2 || !isRailsFolder(folder)) return;
      const range = withoutBlock(last);
      const parts = joins.flatMap((join) => join.arguments).map(text);
      const fix = replace(range, `${text(folder)}.join(${parts.join(", ")})`);
      report(range, "Pass all the parts to one `join`.", fix);
    },
  },
});
