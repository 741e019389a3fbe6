import { keepsEncodingTag } from "../guard/index.js";
import { DISABLE, disablingEdits, type Wording } from "../lint/disabling.js";
import { insertAfter, insertBefore } from "../lint/edits.js";
import { applyEdits } from "../lint/fixes/edits.js";
import type { Edit, Offense } from "../lint/offense.js";
import { disables, findDirectives } from "../syntax/query/directives.js";
import { standsAlone, tagAt } from "./tags.js";
import type { Template } from "./template.js";

/** The directive that silences an offense on its line and changes no output; none if there is no room. */
export function disablingEditsIn(
  template: Template,
  offense: Offense,
  wording: Wording = DISABLE,
): Edit[] {
  const edits = placeDirective(template, offense, wording);
  const { text } = template;
  return offense.location.line > 1 || keepsEncodingTag(text, applyEdits(text, edits)) ? edits : [];
}

function placeDirective(
  { tags, tree, text, closingComments }: Template,
  { rule, range, location: { line } }: Offense,
  wording: Wording,
): Edit[] {
  const tag = tagAt(range.start, tags);
  if (!tag || tag.kind === "comment") return [];
  if (tree.lines.endOf(line) <= tag.code.end) {
    const edits = disablingEdits(tree, rule, line, wording);
    // In a tag that ends in `do`, a comment could keep Rails from seeing the block.
    const isInTag = ({ start }: Edit): boolean => tagAt(start, tags) === tag;
    const endsCode = text.slice(tree.lines.endOf(line), tag.code.end).trim() === "";
    return edits.every(isInTag) && !(endsCode && tag.kind === "block") ? edits : [];
  }
  const directive = `# ${wording.off} ${rule}`;
  const comment = closingComments.get(tag);
  // A second tag on the line would have its white space output, and a Ruby comment needs the line's end.
  if (standsAlone(tag)) {
    const end = tag.code.start + text.slice(tag.code.start, tag.code.end).trimEnd().length;
    const last = findDirectives(tree).find((one) => one.comment === comment);
    const name = last && disables(last) ? last.names.at(-1) : undefined;
    if (last) return name ? [insertAfter(name, `, ${rule}`)] : [];
    return [{ start: end, end, text: ` ${directive}` }];
  }
  if (tree.lines.lineOf(tag.start) === line) return [insertBefore(tag, `<%${directive} %>`)];
  return tag.silent.end === tag.end ? [insertAfter(tag, `<%${directive} %>`)] : [];
}
