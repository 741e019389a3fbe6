import { loadParsers } from "../src/project/parsers.js";

await loadParsers();
