import { Figure } from "../safety/figure.js";
import { checkTemplate } from "./samples.js";

const [FEW, MANY] = [1000, 8000];
/** How many times longer a tag may take among `MANY`. Quadratic time would make it 8. */
const MAX_SLOWDOWN = 2;

/** Each repeats a unit. All are in need of formatting. */
const SHAPES: Record<string, (index: number) => string> = {
  "output tags, one a line": (index) => `<p>🎉<%=t('a#${index}')%></p>\n`,
  "output tags on one line": () => "<%=a%> ",
  "conditionals with a fix": () => "<%if a == nil%>b<%else%>c<%end%>\n",
  "blocks and locals": (index) => `<%a${index}=1 # b\n%><%=c a${index},\nd do|e|%><%=e%><%end%>\n`,
  "comment tags": () => "<%# a %>\n<%b # c%>\n",
};

/** By processor time, the best of three runs of `--fix`. */
export function checkGrowth(): Figure {
  const figure = new Figure(`shapes of template take linear time, from ${FEW} to ${MANY} tags`);
  for (const [name, unit] of Object.entries(SHAPES)) {
    const [few, many] = [microsecondsPerTag(unit, FEW), microsecondsPerTag(unit, MANY)];
    const times = `${few.toFixed(0)} and ${many.toFixed(0)} µs a tag`;
    console.log(`${name}: ${times}`);
    figure.record(name, many <= few * MAX_SLOWDOWN ? null : times);
  }
  return figure;
}

function microsecondsPerTag(unit: (index: number) => string, tags: number): number {
  const length = tags / (unit(0).split("<%").length - 1);
  const text = Array.from({ length }, (_, index) => unit(index)).join("");
  const times = [1, 2, 3].map(() => {
    const start = process.cpuUsage();
    if (!checkTemplate({ path: "a.erb", text }, { fix: "safe" }).output)
      throw new Error(`${unit(0)} was not formatted.`);
    return process.cpuUsage(start).user;
  });
  return Math.min(...times) / tags;
}
