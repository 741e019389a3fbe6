import type { Reply, Request } from "./engine.js";
import { TASKS } from "./tasks.js";

addEventListener("message", async ({ data: { task, args } }: MessageEvent<Request>) => {
  try {
    postMessage({ value: await Reflect.apply(TASKS[task], TASKS, args) } satisfies Reply);
  } catch (error) {
    postMessage({ failure: String(error) } satisfies Reply);
  }
});
