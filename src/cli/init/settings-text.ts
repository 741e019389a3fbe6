// Edits YAML, and so JSON, by inserting text. Nothing moves, so comments and layout stay.
import { isDeepStrictEqual } from "node:util";
import type { YAMLMap, YAMLSeq } from "yaml";
import { isMap, isNode, isPair, isScalar, isSeq, parseDocument, stringify } from "yaml";

const STYLE = { lineWidth: 0, version: "1.1", aliasDuplicateObjects: false } as const;

/** The text of a file of settings. An edit says whether it found a way, and else changes nothing. */
export class SettingsText {
  /** `path` leads to the settings, as `prettier` does in `package.json`. */
  constructor(
    public text: string,
    private readonly path: string[] = [],
    private readonly isJson = false,
  ) {}

  get(key: string): unknown {
    const document = parseDocument(this.text);
    const node = document.getIn([...this.path, key], true);
    return isNode(node) && document.errors.length === 0 ? node.toJS(document) : undefined;
  }

  /** For a key that the settings lack. */
  add(key: string, value: unknown): boolean {
    const settings = this.node();
    if (isMap(settings)) return this.adopt(this.append(settings, { [key]: value }), key, value);
    if (this.isJson) return this.adopt(`${brokenJson({ [key]: value }, "  ")}\n`, key, value);
    const lineEnd = /[^\n]$/.test(this.text) ? "\n" : "";
    return this.adopt(
      this.text + this.withLineEnds(lineEnd + stringify({ [key]: value }, STYLE)),
      key,
      value,
    );
  }

  /** Adds to the end of a list, which is made if there is none. */
  extend(key: string, items: unknown[]): boolean {
    const list = this.node(key);
    if (list === undefined) return this.add(key, items);
    if (isSeq(list))
      return this.adopt(this.append(list, items), key, [this.get(key), items].flat());
    // `ignore:` with nothing under it.
    const at = isScalar(list) && list.value === null ? list.range?.[0] : undefined;
    if (at === undefined) return false;
    const end = at + this.text.slice(at).search(/\r?\n|$/);
    return this.adopt(
      this.insert(end, `\n${stringify(items, STYLE).trimEnd()}`.replaceAll("\n", "\n  ")),
      key,
      items,
    );
  }

  /** Puts another string in the place of one in a list. */
  replace(key: string, isOld: (item: unknown) => boolean, value: string): boolean {
    const list = this.node(key);
    const old = isSeq(list) ? list.items.find((item) => isScalar(item) && isOld(item.value)) : null;
    if (!isScalar(old) || !old.range) return false;
    const [start, end] = old.range;
    this.text = this.text.slice(0, start) + JSON.stringify(value) + this.text.slice(end);
    return true;
  }

  private node(...keys: string[]): unknown {
    return parseDocument(this.text).getIn([...this.path, ...keys], true);
  }

  /** Takes an edit only if it reads as the old settings with this one value. */
  private adopt(edited: string | null, key: string, value: unknown): boolean {
    const before = this.read(this.text);
    if (edited === null || !before) return false;
    if (!isDeepStrictEqual(this.read(edited), { ...before, [key]: value })) return false;
    this.text = edited;
    return true;
  }

  private read(text: string): object | null {
    const document = parseDocument(text);
    if (document.errors.length > 0) return null;
    const settings = document.getIn(this.path, true);
    if (isMap(settings)) return settings.toJS(document);
    return this.path.length === 0 && document.toJS() === null ? {} : null;
  }

  private append(collection: YAMLMap | YAMLSeq, more: object): string | null {
    const start = collection.range?.[0] ?? 0;
    const last = collection.items.at(-1);
    if (!last) return this.insert(start + 1, inlineItems(more).join(", "));

    const [head, tail] = isPair(last) ? [last.key, last.value] : [last, last];
    if (!isNode(head) || !isNode(tail) || !head.range || !tail.range) return null;
    const leadOf = (offset: number): string =>
      this.text.slice(this.text.lastIndexOf("\n", offset) + 1, offset);
    if (!collection.flow) {
      const indent = /^\s*/.exec(leadOf(start))?.[0].replace("\ufeff", "") ?? "";
      const end = this.text.slice(0, tail.range[2]).trimEnd().length;
      return this.insert(
        end,
        `\n${stringify(more, STYLE).trimEnd()}`.replaceAll("\n", `\n${indent}`),
      );
    }
    const lead = leadOf(head.range[0]);
    if (lead.trim()) return this.insert(tail.range[1], `, ${inlineItems(more).join(", ")}`);
    const unit = /^[ \t]+/m.exec(this.text)?.[0] ?? "  ";
    const lines = itemsOf(more, (value) => brokenJson(value, unit)).map((item) => `,\n${item}`);
    return this.insert(tail.range[1], lines.join("").replaceAll("\n", `\n${lead}`));
  }

  private insert(at: number, more: string): string {
    return this.text.slice(0, at) + this.withLineEnds(more) + this.text.slice(at);
  }

  private withLineEnds(more: string): string {
    return this.text.includes("\r\n") ? more.replaceAll("\n", "\r\n") : more;
  }
}

function itemsOf(collection: object, print: (value: unknown) => string): string[] {
  return Object.entries(collection).map(
    ([key, value]) => (Array.isArray(collection) ? "" : `${JSON.stringify(key)}: `) + print(value),
  );
}

function inlineItems(collection: object): string[] {
  return itemsOf(collection, (value) => JSON.stringify(value));
}

/** As Prettier lays JSON out, so that a `prettier --check` that passed still does. */
function brokenJson(value: unknown, unit: string): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const inline = `[${inlineItems(value).join(", ")}]`;
  if (isList && inline.length < 60 && !inline.includes('{"')) return inline;
  const items = itemsOf(value, (item) => brokenJson(item, unit)).join(",\n");
  const body = `\n${items}`.replaceAll("\n", `\n${unit}`);
  return isList ? `[${body}\n]` : `{${body}\n}`;
}
