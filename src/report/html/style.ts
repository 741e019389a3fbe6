export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --line: #dfe2e8; --text: #1c2128; --faint: #5b6472;
  --accent: #2457c5; --advice: #2457c5; --convention: #8a5a00; --warning: #a63aa0; --error: #c4262e; --good: #1a7f37;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151a; --card: #1b1f26; --line: #313742; --text: #e4e7ec; --faint: #9aa3b2;
    --accent: #7ba7ff; --advice: #7ba7ff; --convention: #e3b341; --warning: #e58be0; --error: #ff7b80; --good: #56d364;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  max-width: 90rem; margin: 0 auto; padding: 1.5rem;
  background: var(--page); color: var(--text); font: 14px/1.5 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 1rem 0 .3rem; color: var(--faint); font-size: .75rem; letter-spacing: .05em; text-transform: uppercase; }
header p { margin: .25rem 0 .75rem; color: var(--faint); }
header code { white-space: nowrap; }
code, pre, h3, .place { font-family: var(--mono); font-size: .92em; }
button, input {
  padding: .4rem .7rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit;
}
button:enabled { cursor: pointer; }
button:disabled { opacity: .5; }

#browser { display: grid; grid-template-columns: 24rem minmax(0, 1fr); gap: 1.5rem; align-items: start; }
nav { position: sticky; top: 0; max-height: 100vh; padding: 0 2px 1rem; overflow-y: auto; }
.value {
  --bar: color-mix(in srgb, var(--accent) 13%, transparent);
  display: flex; justify-content: space-between; gap: .75rem; width: 100%; margin-bottom: 2px;
  padding: .1rem .5rem; border-color: transparent;
  background: linear-gradient(to right, var(--bar) var(--share), transparent 0) border-box;
}
/* A long path loses its start, not its file name. */
.value span { overflow: hidden; direction: rtl; text-overflow: ellipsis; white-space: nowrap; }
.value b { font-weight: 600; font-variant-numeric: tabular-nums; }
.value:hover { border-color: var(--accent); }
.value[aria-pressed="true"] { background: var(--accent); color: var(--card); }
.rule { display: flex; align-items: baseline; }
.rule .value { min-width: 0; }
.rule s { flex: 1; padding: .1rem .5rem; overflow-wrap: anywhere; color: var(--faint); }
.toggle { flex: none; padding: .1rem .4rem; border: 0; background: none; color: var(--accent); font-size: .85em; }
.rest { padding: .1rem .5rem; border: 0; background: none; color: var(--accent); }

#toolbar { position: sticky; top: 0; display: flex; align-items: center; gap: .75rem; padding: .75rem 0; background: var(--page); }
#search { flex: 1; min-width: 0; }
#status { color: var(--faint); white-space: nowrap; }
#offenses section { margin-bottom: 1rem; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
h3 { margin: 0; padding: .6rem .9rem; overflow-wrap: anywhere; }
article {
  display: grid; grid-template-columns: 4rem minmax(0, 1fr) auto; gap: .3rem .75rem; align-items: baseline;
  padding: .6rem .9rem; border-top: 1px solid var(--line);
}
article p { margin: 0; overflow-wrap: anywhere; }
article strong { color: var(--tone); font-weight: 600; }
.place, .tags { color: var(--faint); }
.tags { font-size: .85em; }
pre { grid-column: 2 / -1; margin: 0; padding: .35rem .6rem; overflow-x: auto; border-radius: 6px; background: var(--page); }
.tags b { margin-left: .3rem; padding: .05rem .5rem; border: 1px solid; border-radius: 1rem; font-weight: 600; }
.tags .is-fails, .tags .is-error { border-color: var(--error); background: var(--error); color: var(--card); }
.is-advice { color: var(--advice); }
.is-fixed { color: var(--good); }
.label, details { grid-column: 2 / -1; color: var(--faint); font-size: .92em; }
summary { width: fit-content; cursor: pointer; }
.diff { display: grid; padding: .35rem 0; }
.diff span { padding: 0 .6rem 0 calc(.6rem + 2ch); text-indent: -2ch; overflow-wrap: anywhere; white-space: pre-wrap; }
.added { background: color-mix(in srgb, var(--good) 14%, transparent); }
.removed { background: color-mix(in srgb, var(--error) 12%, transparent); }
mark { border-bottom: 2px solid var(--tone); background: color-mix(in srgb, var(--tone) 16%, transparent); color: inherit; }
.info, .refactor { --tone: var(--advice); }
.convention { --tone: var(--convention); }
.warning { --tone: var(--warning); }
.error, .fatal { --tone: var(--error); }
#more { width: 100%; }

@media (max-width: 50rem) {
  body { padding: .75rem; }
  #browser, article { display: block; }
  nav { position: static; max-height: 40vh; }
}
`;
