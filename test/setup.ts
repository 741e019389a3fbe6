import { loadParsers } from "../src/pipeline/load.js";

await loadParsers();
