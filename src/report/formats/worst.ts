import { rank } from "../counts.js";
import { ranking } from "../ranking.js";

export default ranking((files) => rank(files.map(({ path, offenses }) => [path, offenses.length])));
