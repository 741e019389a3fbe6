import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../build/bundle.js";
import { corpusFiles } from "../corpus/files.js";
import { type Contender, race, runOnce, type Timing } from "./measure.js";

export const COMMAND = join(ROOT, "dist/standard.js");

/** Engines whose `app/` is what a Rails team writes: models, controllers, jobs and the like. */
const APPLICATIONS = /^(alchemy_cms|decidim|fat_free_crm|good_job|solidus_(?!core-2))/;
const SAMPLE_LINES = 400;

export interface RubyFile {
  path: string;
  text: string;
}

interface Settings {
  runs: number;
  withPeers: boolean;
  fileLimit: number;
}

/** Scratch projects made from the corpus, with caches of their own. */
export class Workbench {
  readonly files: RubyFile[];
  /** The file whose length is nearest to 400 lines. */
  readonly sample: RubyFile;
  readonly env: NodeJS.ProcessEnv;
  private readonly cache: string;

  constructor(
    private readonly directory: string,
    readonly settings: Settings,
  ) {
    const all = corpusFiles()
      .filter(({ name, path }) => APPLICATIONS.test(name) && /^app\/.*\.rb$/.test(path))
      .map(({ name, absolutePath }) => ({ path: name, text: readFileSync(absolutePath, "utf8") }));
    const distance = ({ text }: RubyFile): number =>
      Math.abs(text.split("\n").length - SAMPLE_LINES);
    this.sample = all.reduce((best, file) => (distance(file) < distance(best) ? file : best));
    this.files = all.slice(0, settings.fileLimit);
    this.cache = join(directory, "cache");
    // With extra certificates Node reads them all before it starts, which is no part of the work.
    this.env = { ...process.env, XDG_CACHE_HOME: this.cache, NODE_EXTRA_CA_CERTS: undefined };
  }

  /** Writes a project afresh, and gives its directory. */
  project(name: string, files: readonly RubyFile[] = this.files): string {
    const root = join(this.directory, name);
    rmSync(root, { recursive: true, force: true });
    for (const { path, text } of files) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    return root;
  }

  emptyCaches(): void {
    rmSync(this.cache, { recursive: true, force: true });
  }

  run(contender: Contender): Timing {
    return runOnce(contender, this.env);
  }

  warmed(contender: Contender): Contender {
    this.run(contender);
    return contender;
  }

  race(contenders: readonly Contender[]): Timing[] {
    return race(contenders, this.settings.runs, this.env);
  }
}
