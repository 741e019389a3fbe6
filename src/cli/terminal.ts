import { printable, type Output } from "../report/index.js";
import { withTypedCommand } from "../project/gem.js";

export interface Stream {
  write(chunk: string | Uint8Array): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The command's whole outside, so that tests can run it in their own process. */
export interface Terminal {
  cwd: string;
  env: NodeJS.ProcessEnv;
  readStdin(): Promise<Buffer>;
  stdout: Stream;
  stderr: Stream;
  /** Awaited before each file is rewritten. A signal ends the run here, and not within a write. */
  deferSignals?(): Promise<void>;
  /** Called before the parsers load, with the number of bytes that they will be given. */
  expectWork?(bytes: number): void;
  /** Off while files are found and looked up in the cache, which is too brief to repay it. */
  setOptimiser?(isOn: boolean): void;
}

export const EXIT = { clean: 0, offenses: 1, error: 2 } as const;

export const NO_WORKING_DIRECTORY = "The working directory no longer exists.";

export function warn(terminal: Terminal, message: string): void {
  terminal.stderr.write(`standard: ${printable(withTypedCommand(message, terminal.env))}\n`);
}

/** `color` is the choice of `--color` or `--no-color`, if one was made. */
export function outputTo(stream: Stream, { env }: Terminal, color: boolean | undefined): Output {
  const isTerminal = !!stream.isTTY && env.TERM !== "dumb";
  const isForced = !!env.FORCE_COLOR && env.FORCE_COLOR !== "0";
  return {
    write: (text) => void stream.write(text),
    color: color ?? (!env.NO_COLOR && (isTerminal || isForced)),
    columns: isTerminal ? stream.columns || 80 : null,
  };
}
