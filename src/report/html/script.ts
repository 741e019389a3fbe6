/** Runs in the page. It only ever adds text nodes, so no source text is read as markup. */
export const SCRIPT = `
const PAGE_SIZE = 200;
const FACET_SIZE = 12;

const byId = (id) => document.getElementById(id);
const figure = (count) => count.toLocaleString("en");

const offenses = JSON.parse(byId("data").textContent).flatMap(([path, rows]) =>
  rows.map(([rule, severity, fix, message, line, column, before, marked, after]) => ({
    path, rule, severity, fix, message, line, column, before, marked, after,
    text: [path, rule, message, before + marked + after].join(" ").toLowerCase(),
  })),
);
const facets = Array.from(document.querySelectorAll("[data-facet]"), (box) => ({
  box, key: box.dataset.facet, chosen: null, size: FACET_SIZE,
}));
let found = [];
let matches = [];
let drawn = 0;

function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function passes(offense, skipped) {
  return facets.every((facet) =>
    facet === skipped || facet.chosen === null || offense[facet.key] === facet.chosen);
}

// Each filter's counts ignore that filter itself, so that its other values can still be chosen.
function countValues(facet) {
  const counts = new Map(facet.chosen === null ? [] : [[facet.chosen, 0]]);
  for (const offense of found) {
    const value = offense[facet.key];
    if (passes(offense, facet)) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

function drawFacet(facet) {
  const counts = countValues(facet);
  const shown = counts.filter(([value], index) => index < facet.size || value === facet.chosen);
  facet.box.replaceChildren(...shown.map(([value, count]) => {
    const name = element("span", "", element("bdi", "", value));
    const button = element("button", "value", name, element("b", "", figure(count)));
    button.title = value;
    button.ariaPressed = value === facet.chosen;
    button.style.setProperty("--share", (100 * count) / (counts[0][1] || 1) + "%");
    button.onclick = () => {
      facet.chosen = value === facet.chosen ? null : value;
      update();
      [...facet.box.children].find((child) => child.title === value)?.focus();
    };
    return button;
  }));
  if (shown.length === counts.length) return;
  const more = element("button", "rest", figure(counts.length - shown.length) + " more");
  more.onclick = () => {
    facet.size += PAGE_SIZE;
    drawFacet(facet);
  };
  facet.box.append(more);
}

function drawOffense({ rule, severity, fix, message, line, column, before, marked, after }) {
  const words = message.split(/\\x60(.+?)\\x60/).map((part, index) =>
    index % 2 === 1 ? element("code", "", part) : part);
  const code = before + marked + after && element("pre", "", before, element("mark", "", marked), after);
  return element("article", severity,
    element("span", "place", line + ":" + column),
    element("p", "", element("strong", "", rule), " ", ...words),
    element("span", "tags", severity + " · " + fix),
    code);
}

function drawPage() {
  const end = Math.min(drawn + PAGE_SIZE, matches.length);
  for (; drawn < end; drawn++) {
    const offense = matches[drawn];
    if (offense.path !== matches[drawn - 1]?.path) {
      byId("offenses").append(element("section", "", element("h3", "", offense.path)));
    }
    byId("offenses").lastChild.append(drawOffense(offense));
  }
  byId("more").hidden = drawn === matches.length;
}

function update() {
  const words = byId("search").value.toLowerCase().split(" ").filter(Boolean);
  found = offenses.filter(({ text }) => words.every((word) => text.includes(word)));
  matches = found.filter((offense) => passes(offense));
  facets.forEach(drawFacet);
  byId("status").textContent = figure(matches.length) + " of " + figure(offenses.length);
  byId("clear").disabled = words.length === 0 && facets.every(({ chosen }) => chosen === null);
  byId("offenses").replaceChildren();
  drawn = 0;
  drawPage();
}

byId("search").oninput = update;
byId("more").onclick = drawPage;
byId("clear").onclick = () => {
  byId("search").value = "";
  for (const facet of facets) facet.chosen = null;
  update();
};
byId("browser").hidden = offenses.length === 0;
update();
`;
