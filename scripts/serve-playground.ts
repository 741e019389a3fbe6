// The end of `npm run playground`, which has built the page.
import { join } from "node:path";
import { ROOT } from "./build/compile.js";
import { serveFolder } from "./static-server.js";

const { url } = await serveFolder(join(ROOT, "pkg/playground"));
console.log(`The playground is at ${url}. Press Ctrl+C to stop.`);
