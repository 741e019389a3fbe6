import {
  commentsIn,
  defineRule,
  heredocsIn,
  replace,
  span,
  textOf,
  wholeLines,
  type Edit,
} from "../../src/lint/index.js";
import type { Call, Range, Tree } from "../../src/syntax/index.js";
import { CALLBACKS } from "./shared/callbacks.js";
import { macrosOf } from "./shared/models.js";
import { MODEL_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/ActiveRecordCallbacksOrder",
  tier: "named",
  plugin: "standard-rails",
  why: "Callbacks that are declared in the order in which they run can be read from top to bottom.",
  bad: "class Kite < ApplicationRecord\n  after_save :announce\n  before_validation :trim_tail\nend",
  good: "class Kite < ApplicationRecord\n  before_validation :trim_tail\n  after_save :announce\nend",
  differs:
    "The two branches of an `if` are not compared. No fix is offered for a callback that shares its line or has a heredoc.",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: the order of declarations can decide that of the calls. An `around_` callback wraps only those declared after it, and a `has_many` may add callbacks of its own.",
  example: { path: "app/models/kite.rb" },
  paths: MODEL_PATHS,
  nodes: {
    class(node, { report, tree }) {
      const callbacks = macrosOf(node, CALLBACKS);
      for (const [index, callback] of callbacks.entries()) {
        const previous = callbacks[index - 1];
        if (!previous || CALLBACKS.indexOf(previous.method) <= CALLBACKS.indexOf(callback.method))
          continue;
        report(
          callback,
          `Declare \`${callback.method}\` before \`${previous.method}\`, which runs later.`,
          moveBefore(previous, callback, tree),
        );
      }
    },
  },
});

function moveBefore(previous: Call, callback: Call, tree: Tree): Edit | null {
  const passed = linesOf(previous, tree);
  const moved = linesOf(callback, tree);
  if (!passed || !moved) return null;
  const text = textOf(moved, tree) + tree.text.slice(passed.start, moved.start);
  return replace(span(passed, moved), text);
}

/** With the comments right above it. Null unless the lines hold all of it, and no other code. */
function linesOf(callback: Call, tree: Tree): Range | null {
  const lines = wholeLines(callback, tree);
  const isAlone =
    /^\s*$/.test(tree.text.slice(lines.start, callback.start)) &&
    /^\s*(?:#|$)/.test(tree.text.slice(callback.end, lines.end));
  if (!isAlone || heredocsIn(callback, tree).length > 0) return null;
  let { start } = lines;
  for (const comment of commentsIn({ start: 0, end: start }, tree).toReversed()) {
    const above = wholeLines(comment, tree);
    if (!comment.ownLine || above.end !== start) break;
    ({ start } = above);
  }
  return { start, end: lines.end };
}
