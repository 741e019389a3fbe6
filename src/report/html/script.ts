/** Runs in the page. It only ever adds text nodes, so no source text is read as markup. */
export const SCRIPT = `
const PAGE_SIZE = 200;
const FACET_SIZE = 12;

const byId = (id) => document.getElementById(id);
const figure = (count) => count.toLocaleString("en");

const offenses = JSON.parse(byId("data").textContent).flatMap(([path, rows]) =>
  rows.map(([rule, severity, fix, message, line, column, outcome, fixLabel, diff, before, marked, after]) => ({
    path, rule, severity, fix, message, line, column, outcome, fixLabel, diff, before, marked, after,
    text: [path, rule, message, before + marked + after].join(" ").toLowerCase(),
  })),
);
const facets = Array.from(document.querySelectorAll("[data-facet]"), (box) => ({
  box, key: box.dataset.facet, chosen: null, size: FACET_SIZE,
}));
const reasons = JSON.parse(byId("reasons").textContent);
let hiddenRules = new Set();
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

function toggle(rule, verb) {
  const button = element("button", "toggle", verb);
  button.ariaLabel = verb + " " + rule;
  button.onclick = () => {
    if (!hiddenRules.delete(rule)) hiddenRules.add(rule);
    for (const facet of facets) if (facet.key === "rule" && facet.chosen === rule) facet.chosen = null;
    update();
  };
  return button;
}

function drawHiddenRules() {
  byId("hidden-rules").hidden = hiddenRules.size === 0;
  byId("hidden-rules").lastChild.replaceChildren(...Array.from(hiddenRules, (rule) =>
    element("div", "rule", element("s", "", rule), toggle(rule, "Show"))));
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
      [...facet.box.querySelectorAll(".value")].find((child) => child.title === value)?.focus();
    };
    if (facet.key !== "rule") return button;
    return element("div", "rule", button, toggle(value, "Hide"));
  }));
  if (shown.length === counts.length) return;
  const more = element("button", "rest", figure(counts.length - shown.length) + " more");
  more.onclick = () => {
    facet.size += PAGE_SIZE;
    drawFacet(facet);
  };
  facet.box.append(more);
}

function prose(text) {
  return text.split(/\\x60(.+?)\\x60/).map((part, index) =>
    index % 2 === 1 ? element("code", "", part) : part);
}

function drawDiff(diff) {
  const kinds = { "+": "added", "-": "removed", " ": "" };
  return element("pre", "diff", ...diff.map((row) => element("span", kinds[row[0]], row)));
}

// A diff without a label is that of the layout, which needs no excerpt beside it.
function drawOffense(offense) {
  const { rule, severity, fix, message, line, column, outcome, fixLabel, diff, before, marked, after } = offense;
  const hasDiff = diff.length > 0;
  const hasCode = before + marked + after !== "" && (fixLabel || !hasDiff);
  const why = element("details", "", element("summary", "", "Why"), ...prose(reasons[rule]));
  return element("article", severity,
    element("span", "place", line + ":" + column),
    element("p", "", element("strong", "", rule), " ", ...prose(message)),
    element("span", "tags", severity + " · " + fix + " ", element("b", "is-" + outcome, outcome)),
    hasCode ? element("pre", "", before, element("mark", "", marked), after) : "",
    hasDiff && fixLabel ? element("p", "label", ...prose(fixLabel)) : "",
    hasDiff ? drawDiff(diff) : "",
    reasons[rule] ? why : "");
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

function draw() {
  const words = byId("search").value.toLowerCase().split(" ").filter(Boolean);
  found = offenses.filter(({ rule, text }) =>
    !hiddenRules.has(rule) && words.every((word) => text.includes(word)));
  matches = found.filter((offense) => passes(offense));
  facets.forEach(drawFacet);
  drawHiddenRules();
  byId("status").textContent = figure(matches.length) + " of " + figure(offenses.length);
  byId("clear").disabled = filtersAsText() === "";
  byId("offenses").replaceChildren();
  drawn = 0;
  drawPage();
}

function filtersAsText() {
  const filters = new URLSearchParams();
  if (byId("search").value) filters.set("search", byId("search").value);
  for (const { key, chosen } of facets) if (chosen !== null) filters.set(key, chosen);
  for (const rule of hiddenRules) filters.append("hide", rule);
  return filters.toString().replaceAll("%2F", "/");
}

function update() {
  draw();
  history.replaceState(null, "", "#" + filtersAsText());
}

function readAddress() {
  const filters = new URLSearchParams(location.hash.slice(1));
  byId("search").value = filters.get("search") ?? "";
  for (const facet of facets) facet.chosen = filters.get(facet.key);
  hiddenRules = new Set(filters.getAll("hide"));
  draw();
}

window.onhashchange = readAddress;
byId("search").oninput = update;
byId("more").onclick = drawPage;
byId("clear").onclick = () => {
  byId("search").value = "";
  for (const facet of facets) facet.chosen = null;
  hiddenRules.clear();
  update();
};
byId("browser").hidden = offenses.length === 0;
readAddress();
`;
