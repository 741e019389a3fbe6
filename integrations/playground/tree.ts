import type { TreeExcerpt } from "prettier-plugin-standard-ruby/browser";
import { byId, element } from "./dom.js";

export function showTree(excerpt: TreeExcerpt | null): void {
  const tree = byId("tree", HTMLElement);
  byId("tree-path", HTMLElement).textContent = excerpt?.ancestors.join(" › ") ?? "";
  if (!excerpt) return tree.replaceChildren("This input has no tree.");
  const { lines, current } = excerpt;
  const mark = element("mark", {}, lines[current] ?? "");
  const before = lines.slice(0, current).map((line) => `${line}\n`);
  const after = lines.slice(current + 1).map((line) => `\n${line}`);
  tree.replaceChildren(before.join(""), mark, after.join(""));
  // `scrollIntoView` would move the whole page too.
  tree.scrollTop = mark.offsetTop - tree.clientHeight / 2;
}
