// A .vsix is a zip with two XML files beside the extension. Microsoft's packer needs Node 22.
import { zipSync } from "fflate";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import extension from "../../integrations/vscode/manifest.json" with { type: "json" };
import { CARRIED_MODULES } from "../../integrations/vscode/names.js";
import manifest from "../../package.json" with { type: "json" };
import { withSlashes } from "../../src/project/paths.js";
import { markup } from "../../src/report/escape.js";
import { RUBY_EXTENSIONS, RUBY_FILE_NAMES } from "../../src/syntax/ruby-files.js";
import { compile, ROOT } from "../build/compile.js";
import { collectLicences } from "../build/licences.js";
import type { Artefact, Order } from "./artefact.js";

export const VSIX_NAME = `${extension.name}-${manifest.version}.vsix`;

const SOURCE = join(ROOT, "integrations/vscode");
/** Prettier reads a config with its own plugins, so all its ES modules go in. */
const PRETTIER_FILE = /\.mjs$|^(package\.json|LICENSE|THIRD-PARTY-NOTICES\.md)$/;
/** Not the bytecode, which is for another Node than the editor's. */
const SERVER_FILE = /^(?!browser\.js$).*\.(js|wasm|txt)$/;

type Files = Record<string, string | Buffer>;

/** The VS Code extension, with the server in it. */
export const vscode: Artefact = { build: async (order) => [await buildExtension(order)] };

/** Gives its file. */
export async function buildExtension({
  dist,
  destination,
}: Pick<Order, "dist" | "destination">): Promise<string> {
  const contents = within("extension", { ...(await ownFiles()), ...serverFiles(dist) });
  const files: Files = {
    "extension.vsixmanifest": vsixManifest(),
    "[Content_Types].xml": contentTypes(["extension.vsixmanifest", ...Object.keys(contents)]),
    ...contents,
  };
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  const file = join(destination, VSIX_NAME);
  writeFileSync(file, zipSync(Object.fromEntries(entries)));
  return file;
}

async function ownFiles(): Promise<Files> {
  // It loads every rule, which the other artefacts can do without.
  const { settingsSchema } = await import("./settings-schema.js");
  const { outputs, sources } = await compile({
    entryPoints: [join(SOURCE, "extension.ts")],
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    external: ["vscode"],
  });
  const { version, description, license } = manifest;
  // VS Code does not know all of these for Ruby.
  const languages = [{ id: "ruby", extensions: RUBY_EXTENSIONS, filenames: RUBY_FILE_NAMES }];
  const contributes = { ...extension.contributes, languages };
  return {
    ...Object.fromEntries(outputs),
    ...read(SOURCE, ["README.md"]),
    "package.json": JSON.stringify(
      { ...extension, version, description, license, contributes },
      null,
      2,
    ),
    "standard.schema.json": JSON.stringify(settingsSchema()),
    "LICENSE.txt": readFileSync(join(ROOT, "LICENSE")),
    "THIRD-PARTY-LICENSES.txt": collectLicences(sources),
  };
}

function serverFiles(dist: string): Files {
  const prettier = dirname(createRequire(import.meta.url).resolve("prettier/package.json"));
  const built = namesIn(dist, SERVER_FILE);
  return within(CARRIED_MODULES, {
    ...within(manifest.name, {
      ...read(ROOT, ["package.json"]),
      ...within("dist", read(dist, built)),
    }),
    ...within("prettier", read(prettier, namesIn(prettier, PRETTIER_FILE))),
  });
}

function namesIn(folder: string, wanted: RegExp): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.map(withSlashes).filter((name) => wanted.test(name));
}

function read(folder: string, names: readonly string[]): Files {
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
}

function within(folder: string, files: Files): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, file]) => [`${folder}/${name}`, file]),
  );
}

function vsixManifest(): string {
  const { name, publisher, displayName, categories, engines, extensionKind } = extension;
  return `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${manifest.version}" Publisher="${publisher}"/>
    <DisplayName>${markup(displayName)}</DisplayName>
    <Description xml:space="preserve">${markup(manifest.description)}</Description>
    <Categories>${categories.join()}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${extensionKind.join()}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true"/>
  </Assets>
</PackageManifest>
`;
}

function contentTypes(names: readonly string[]): string {
  const types = [...new Set(names.map((name) => extname(name)).filter(Boolean))].map(
    (end) => `<Default Extension="${end}" ContentType="application/octet-stream"/>`,
  );
  return `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join("")}</Types>
`;
}
