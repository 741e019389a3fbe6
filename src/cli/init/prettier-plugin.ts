import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { isMap, isNode, isPair, isSeq, parseDocument, type YAMLMap, type YAMLSeq } from "yaml";
import { Directories } from "../../project/directories.js";
import { digest, rewriteFile } from "../../project/disk.js";
import { isInside, shownPath } from "../../project/paths.js";
import { PrettierConfig } from "../../project/prettier-config.js";
import { PACKAGE_NAME } from "../version.js";

const RIVAL = "@prettier/plugin-ruby";
/** JSON is YAML, so one parser finds the place in both. */
const EDITABLE = /(^\.prettierrc|\.json|\.ya?ml)$/;

/** Names the plugin in the project's Prettier config, which is made if there is none. */
export function addPlugin(cwd: string, plugin: string, projectRoot: string): string {
  const file = new PrettierConfig(new Directories()).configFileFor(cwd);
  const entry = JSON.stringify(plugin);
  if (!file) {
    writeFileSync(join(cwd, ".prettierrc.json"), `{\n  "plugins": [${entry}]\n}\n`, { flag: "wx" });
    return "Created .prettierrc.json, which names the plugin.";
  }

  const name = shownPath(cwd, file);
  const bytes = readFileSync(file);
  const text = bytes.toString();
  const isManifest = basename(file).startsWith("package.");
  const document = parseDocument(text);
  const settings = isManifest ? document.get("prettier", true) : document.contents;
  // A manifest names the package as a dependency too.
  const listed = isManifest ? String(settings) : text;
  if (listed.includes(PACKAGE_NAME) || listed.includes(entry)) {
    return `${name} names the plugin already.`;
  }

  const canEdit =
    isInside(projectRoot, file) && EDITABLE.test(basename(file)) && document.errors.length === 0;
  const edited = canEdit && withPlugin(text, settings, entry, name.endsWith(".json"));
  if (!edited) return `${name} was left alone. Add ${entry} to its "plugins".`;
  rewriteFile(file, Buffer.from(edited), digest(bytes));
  const advice = listed.includes(RIVAL) ? ` It takes the place of ${RIVAL}, which can go.` : "";
  return `Added the plugin to ${name}.${advice}`;
}

/** Inserts text and moves nothing, so that comments and layout stay. Null if it sees no way. */
function withPlugin(
  text: string,
  settings: unknown,
  entry: string,
  isJson: boolean,
): string | null {
  if (text.trim() === "") return `{ "plugins": [${entry}] }\n`;
  if (!isMap(settings)) return null;
  if (!settings.has("plugins")) {
    const key = settings.flow || isJson ? '"plugins"' : "plugins";
    return append(text, settings, `${key}: [${entry}]`);
  }
  const plugins = settings.get("plugins", true);
  if (!isSeq(plugins)) return null;
  return append(text, plugins, plugins.flow ? entry : `- ${entry}`);
}

/** At the end, as of two plugins for one language Prettier takes the later. */
function append(text: string, collection: YAMLMap | YAMLSeq, item: string): string | null {
  const start = collection.range?.[0] ?? 0;
  const insert = (at: number, more: string): string => text.slice(0, at) + more + text.slice(at);
  const last = collection.items.at(-1);
  if (!last) return insert(start + 1, item);

  const [head, tail] = isPair(last) ? [last.key, last.value] : [last, last];
  if (!isNode(head) || !isNode(tail) || !head.range || !tail.range) return null;
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const lead = text.slice(text.lastIndexOf("\n", head.range[0]) + 1, head.range[0]);
  if (collection.flow)
    return insert(tail.range[1], `,${lead.trim() ? " " : lineEnd + lead}${item}`);

  const end = text.slice(0, tail.range[2]).trimEnd().length;
  return insert(end, lineEnd + lead.slice(0, lead.length - lead.trimStart().length) + item);
}
