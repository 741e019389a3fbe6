import { defineRule, isCall, literalText, onCalls } from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import {
  definitionsAround,
  isInput,
  mentionsParams,
  passedValues,
  rootName,
  type Definitions,
} from "./shared/request-input.js";

const CONSTRUCTORS = ["new", "build", "create", "create!"];
const UPDATES =
  `assign_attributes update update! update_attribute update_attributes update_attributes! update_all update_column
  update_columns find_or_create_by find_or_create_by! find_or_initialize_by find_or_initialize_by!`.split(
    /\s+/,
  );

export default defineRule({
  name: "Betterment/AuthorizationInController",
  tier: "advice",
  why: "A client can send any id. Saving it unchecked links a record to one that the user may have no right to, so look that record up through the user first.",
  bad: "Photo.create!(album_id: params[:album_id])",
  good: "album = current_user.albums.find(params[:album_id])\nPhoto.create!(album: album)",
  differs:
    "A call with `&.` is checked too, an id is followed from one variable to another, and `permit` counts on a variable that holds a part of `params`. A key in a heredoc is not read.",
  example: { path: "app/controllers/photos_controller.rb" },
  calls: onCalls([...CONSTRUCTORS, ...UPDATES], (call, context) => {
    if (!call.receiver || call.arguments.length === 0 || !context.analyze(mentionsParams)) return;
    if (CONSTRUCTORS.includes(call.method) && call.receiver.kind !== "constant") return;
    const definitions = definitionsAround(call, context);
    for (const value of passedValues(call)) {
      const id = keysOf(value, definitions, new Set()).find((key) => key.endsWith("_id"));
      if (id)
        context.report(
          value,
          `Check that the user may use this \`${id}\` before it reaches a model.`,
        );
    }
  }),
});

/** The request parameters that the value carries. `seen` holds the names already followed. */
function keysOf(value: Node, definitions: Definitions, seen: Set<string>): string[] {
  const name = rootName(value);
  if (name === null) return [];
  const isFromClient = [value, ...(definitions.get(name) ?? [])].some((each) =>
    isInput(each, definitions),
  );
  if (isCall(value, "[]")) return isFromClient ? literalKeys(value) : [];
  for (let link: Node | null = value; link?.kind === "call"; link = link.receiver) {
    if (link.method === "permit") return isFromClient ? literalKeys(link) : [];
  }
  if (seen.has(name)) return [];
  seen.add(name);
  return definitions.get(name)?.flatMap((each) => keysOf(each, definitions, seen)) ?? [];
}

function literalKeys(call: Call): string[] {
  return call.arguments.flatMap((key) => literalText(key) ?? []);
}
