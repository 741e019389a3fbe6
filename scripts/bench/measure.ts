import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

/** GNU time, which knows the peak memory of the largest single process. */
const TIME = "/usr/bin/time";
const HAS_TIME = process.platform === "linux" && existsSync(TIME);

export interface Contender {
  label: string;
  command: [program: string, ...args: string[]];
  cwd: string;
  /** Runs before each timing, off the clock. */
  prepare?: () => void;
  /** It is meant to end with an error. */
  isRefused?: boolean;
}

export interface Timing {
  seconds: number;
  /** NaN without GNU time. */
  megabytes: number;
}

/** Exit code 1 is a finding. Anything worse means that the work was not done. */
export function runOnce(
  { label, command, cwd, prepare, isRefused }: Contender,
  env: NodeJS.ProcessEnv,
): Timing {
  prepare?.();
  const [program, ...args] = HAS_TIME ? [TIME, "--format", "peak %M", ...command] : command;
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (isRefused ? status !== 2 : status !== 0 && status !== 1)
    throw new Error(`${label} failed: ${error ?? stderr}`);
  return { seconds, megabytes: Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) / 1024 };
}

/** The commands run in turn, so that other load on the machine slows all alike. */
export function race(
  contenders: readonly Contender[],
  runs: number,
  env: NodeJS.ProcessEnv,
): Timing[] {
  const rounds = Array.from({ length: runs }, () => contenders.map((one) => runOnce(one, env)));
  return contenders.map((_, index) => summarize(rounds.flatMap((round) => round[index] ?? [])));
}

/** The median time and the highest peak. */
function summarize(timings: readonly Timing[]): Timing {
  return {
    seconds: percentile(
      timings.map(({ seconds }) => seconds),
      0.5,
    ),
    megabytes: Math.max(...timings.map(({ megabytes }) => megabytes)),
  };
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? NaN;
}

export function describe({ seconds, megabytes }: Timing): string {
  return `${seconds.toFixed(2)} s${megabytes ? `, ${Math.round(megabytes)} MB` : ""}`;
}
