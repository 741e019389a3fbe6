import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { UsageError } from "../../usage-error.js";

/** Loading the gems takes seconds, so another process pays off only for this many requests. */
const REQUESTS_PER_WORKER = 500;

/**
 * Puts each request to a Ruby script of this folder, which answers one line of JSON with another.
 * Answers come in any order.
 */
export async function askRuby<Request, Answer>(
  script: string,
  requests: readonly Request[],
  onAnswer: (answer: Answer, request: Request) => void,
): Promise<void> {
  const queue = requests.values();
  const length = Math.min(availableParallelism(), Math.ceil(requests.length / REQUESTS_PER_WORKER));

  async function work(): Promise<void> {
    const ruby = spawn("ruby", ["-W0", fileURLToPath(new URL(script, import.meta.url))], {
      stdio: ["pipe", "pipe", "inherit"],
      env: { ...process.env, RUBY_YJIT_ENABLE: "1" },
    });
    await once(ruby, "spawn").catch((error: Error) => {
      throw new UsageError(`This needs Ruby 3.1 or later on the PATH: ${error.message}.`);
    });
    const answers = createInterface({ input: ruby.stdout })[Symbol.asyncIterator]();
    try {
      for (const request of queue) {
        ruby.stdin.write(`${JSON.stringify(request)}\n`);
        const line = await answers.next();
        if (line.done) throw new Error(`${script} stopped. Are the reference gems installed?`);
        onAnswer(JSON.parse(line.value) as Answer, request);
      }
    } finally {
      ruby.stdin.end();
    }
  }

  await Promise.all(Array.from({ length }, work));
}
