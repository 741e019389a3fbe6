// A template as one Ruby program of the same length, with its line breaks where they were. So an
// offset means the same in both, and nothing needs mapping:
//
//   <% if admin %><b><%= name %></b><% end %>
//      if admin ;ŧ;  ø=( name );       end ;
import type { Comment } from "../syntax/index.js";
import { declaredLocalsOf } from "./comments.js";
import { standsAlone, type Tag } from "./tags.js";

/** A call, so that markup has an effect. Like the next, it is one character that no code uses. */
const MARKUP = "ŧ";
/** A variable, which takes the value of an output tag as Rails' `append=` does. */
const OUTPUT = "ø";

/** `comments` are those that `%>` ends. They are left out, as Ruby would read on past it. */
export function programOf(
  text: string,
  tags: readonly Tag[],
  comments: ReadonlyMap<Tag, Comment>,
): string {
  let program = "";
  const put = (offset: number, ruby: string): void => {
    program += text.slice(program.length, offset).replace(/[^\n]/g, " ") + ruby;
  };
  for (const [index, tag] of tags.entries()) {
    const { kind, start, end, code } = tag;
    const comment = comments.get(tag);
    if (kind === "output") put(start, `${OUTPUT}=(`);
    if (kind === "block") put(start, `${OUTPUT}=`);
    put(code.start, text.slice(code.start, comment?.start ?? code.end));
    if (comment && kind !== "output") put(comment.start, declarationOf(comment));
    if (kind === "comment") continue;
    // After an output tag, markup adds nothing that a rule or the guard could tell.
    if (kind === "output") put(end - 2, ");");
    else if (precedesMarkup(index, tags, text))
      put(end - 2, `;${MARKUP}${text[end] === "\n" ? "" : ";"}`);
    else if (!standsAlone(tag)) put(end - 2, ";");
  }
  put(text.length, "");
  return program;
}

/** `;title=size=ŧ;`, broken where the comment's lines are. */
function declarationOf(comment: Comment): string {
  const names = declaredLocalsOf(comment);
  if (names.length === 0) return "";
  let ruby = ";";
  for (const word of [...names.map((name) => `${name}=`), MARKUP, ";"]) {
    while (comment.text.slice(ruby.length, ruby.length + word.length).includes("\n")) {
      ruby += comment.text[ruby.length] === "\n" ? "\n" : " ";
    }
    ruby += word;
  }
  return ruby;
}

/** Whether anything is output between this tag and the next that holds code. */
function precedesMarkup(index: number, tags: readonly Tag[], text: string): boolean {
  for (let at = index; ; at++) {
    const next = tags[at + 1];
    if (tags[at]?.silent.end !== (next?.silent.start ?? text.length)) return true;
    if (next?.kind !== "comment") return false;
  }
}
