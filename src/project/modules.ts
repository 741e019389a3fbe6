// Node loads a module once for the life of a process. `--watch` and the server outlive the edits to
// a team's rules and Prettier configs, so there each module's address carries a generation.
import nodeModule from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { changeTimeOf, CLOCK_SLACK_MILLISECONDS } from "./disk.js";

/** All but our own modules and Prettier's. The loader's thread runs a copy, so it uses no import. */
function isReloadable(url: string, ownFolder: string): boolean {
  const isOurs = url.startsWith(ownFolder) || url.includes("/node_modules/prettier/");
  return url.startsWith("file:") && !isOurs && !url.endsWith(".node");
}

const HOOKS = `
let shared;
export const initialize = (data) => void (shared = data);
export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  if (!(${isReloadable})(found.url, shared.ownFolder)) return found;
  shared.port.postMessage(found.url);
  const url = new URL(found.url);
  url.searchParams.set("generation", Atomics.load(shared.generation, 0));
  return { ...found, url: url.href };
}`;

/** The modules of a project that this process has loaded. Only the built command can have one. */
export class LoadedModules {
  private readonly generation = new Int32Array(new SharedArrayBuffer(4));
  private readonly channel = new MessageChannel();
  private readonly ownFolder = new URL(".", import.meta.url).href;
  private readonly required = nodeModule.createRequire(import.meta.url).cache;
  /** When each was last changed, as of the first look. NaN if that was after it may have loaded. */
  private readonly stamps = new Map<string, number>();
  private since = Date.now();

  constructor(notify: (notice: string) => void) {
    if (!nodeModule.register) {
      notify("Before Node 20.6, an edit to a JavaScript config or rule needs a restart.");
      return;
    }
    const { generation, ownFolder, channel } = this;
    nodeModule.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, {
      data: { generation, ownFolder, port: channel.port2 },
      transferList: [channel.port2],
    });
  }

  get files(): string[] {
    for (let next; (next = receiveMessageOnPort(this.channel.port1));) {
      this.note(fileURLToPath(next.message));
    }
    for (const file of Object.keys(this.required)) {
      if (isReloadable(pathToFileURL(file).href, this.ownFolder)) this.note(file);
    }
    return [...this.stamps.keys()];
  }

  /** Whether what runs is known to be what is on disk. */
  areCurrent(): boolean {
    const isSame = (file: string): boolean => this.stamps.get(file) === changeTimeOf(file);
    return !!nodeModule.register && this.files.every(isSame);
  }

  /** Has them loaded anew when next imported. Node cannot free the old ones, so ask first. */
  forget(): void {
    for (const file of this.files) Reflect.deleteProperty(this.required, file);
    this.stamps.clear();
    this.since = Date.now();
    Atomics.add(this.generation, 0, 1);
  }

  private note(file: string): void {
    if (this.stamps.has(file)) return;
    const time = changeTimeOf(file);
    this.stamps.set(file, time > this.since - CLOCK_SLACK_MILLISECONDS ? NaN : time);
  }
}
