import { satisfies } from "./versions.js";

export const GEM_LOCKFILES = ["Gemfile.lock", "gems.locked"];

/** A gem's own line has four spaces, and those of its dependencies six. A platform may follow. */
const SPEC = /^ {4}([^\s(]+) \(([^\s)-]+)[^)]*\)\r?$/gm;

/** The version of each gem in the text of a lockfile. */
export function lockedVersions(lockfile: string | null): Map<string, string> {
  const specs = lockfile?.matchAll(SPEC) ?? [];
  return new Map(Array.from(specs, ([, name = "", version = ""]) => [name, version]));
}

/**
 * `rack` asks for a version, and `rack >= 3.1` for "yes". No is the empty string. Questions and
 * answers are text so that the cache can keep them, and ask again without loading a rule.
 */
export type AskOfGems = (question: string) => string;

/** The lockfile is read at the first question, and each is worked out once. */
export function gemsIn(readLockfile: () => string | null): AskOfGems {
  const answers = new Map<string, string>();
  let versions: Map<string, string> | undefined;
  const workOut = (question: string): string => {
    const [name = "", ...requirement] = question.split(" ");
    const version = (versions ??= lockedVersions(readLockfile())).get(name) ?? "";
    if (version === "" || requirement.length === 0) return version;
    return satisfies(version, requirement.join(" ")) ? "yes" : "";
  };
  return (question) => {
    let answer = answers.get(question);
    if (answer === undefined) answers.set(question, (answer = workOut(question)));
    return answer;
  };
}
