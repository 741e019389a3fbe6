import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { listFiles, ROOT } from "./generate-listing.js";

type Declaration = ts.FunctionDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

const QUERIES = "src/syntax/query";
const RULE_FILE = "src/lint/rule.ts";

const INTRODUCTION = `# The vocabulary

The functions that the package exports for [a team's own rules](custom-rules.md), with the types that they take. \`npm run generate -- --docs\` writes this page from the source.`;

/** docs/vocabulary.md: what src/index.ts takes from src/lint/index.ts, a section for each file. */
export function renderVocabulary(): string {
  const { functions, types } = publicNames();
  const queries = listFiles(join(ROOT, QUERIES)).filter((path) => !path.includes("/"));
  const files = [RULE_FILE, "src/lint/edits.ts", ...queries.map((path) => `${QUERIES}/${path}`)];
  const missing = new Set(functions);
  const sections = files.flatMap((file) => {
    // custom-rules.md has tables for the types of a rule and its context.
    const wanted = file === RULE_FILE ? functions : [...functions, ...types];
    const found = parse(file).statements.filter(isExported);
    const declarations = found.filter((one) => wanted.includes(nameOf(one)));
    if (declarations.length === 0) return [];
    for (const one of declarations) missing.delete(nameOf(one));
    const entries = declarations.filter((one) => !isOverloaded(one, found)).map(describe);
    return `## ${titleOf(file)}\n\n\`\`\`ts\n${entries.join("\n\n")}\n\`\`\``;
  });
  if (missing.size > 0) throw new Error(`No declaration was found for ${[...missing].join(", ")}.`);
  return `${[INTRODUCTION, ...sections].join("\n\n")}\n`;
}

function publicNames(): { functions: string[]; types: string[] } {
  const lists = parse("src/index.ts")
    .statements.filter(ts.isExportDeclaration)
    .filter(({ moduleSpecifier }) => moduleSpecifier?.getText() === '"./lint/index.js"');
  const namesIn = ({ exportClause }: ts.ExportDeclaration): string[] =>
    exportClause && ts.isNamedExports(exportClause)
      ? exportClause.elements.map(({ name }) => name.text)
      : [];
  return {
    functions: lists.filter(({ isTypeOnly }) => !isTypeOnly).flatMap(namesIn),
    types: lists.filter(({ isTypeOnly }) => isTypeOnly).flatMap(namesIn),
  };
}

function parse(file: string): ts.SourceFile {
  const text = readFileSync(join(ROOT, file), "utf8");
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}

function isExported(node: ts.Statement): node is Declaration {
  const isDeclaration =
    ts.isFunctionDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node);
  return isDeclaration && node.getText().startsWith("export ");
}

function nameOf({ name }: Declaration): string {
  return name?.text ?? "";
}

/** Whether it is the body behind several signatures, which no caller sees. */
function isOverloaded(node: Declaration, all: readonly Declaration[]): boolean {
  const hasBody = ts.isFunctionDeclaration(node) && node.body;
  return !!hasBody && all.some((other) => other !== node && nameOf(other) === nameOf(node));
}

/** Its comment and its signature, as they are written. */
function describe(node: Declaration): string {
  const body = ts.isFunctionDeclaration(node) ? node.body : undefined;
  const text = node
    .getSourceFile()
    .text.slice(node.getStart(undefined, true), body?.pos ?? node.end);
  return `${text.replace(/^export /m, "")}${body ? ";" : ""}`;
}

function titleOf(file: string): string {
  const subject = file === RULE_FILE ? "rules" : basename(file, ".ts").replaceAll("-", " ");
  return subject.replace(/^./, (letter) => letter.toUpperCase());
}
