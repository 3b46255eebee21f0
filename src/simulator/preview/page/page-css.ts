export const PAGE_CSS = `
* { box-sizing: border-box; }
:root.figma-dark { color-scheme: dark; }
:root { --line: 1px solid var(--figma-color-border); }
body { margin: 0; }
body > div {
  display: flex; flex-direction: column; height: 100vh;
  background: var(--figma-color-bg-secondary); color: var(--figma-color-text);
  font: 12px/16px Inter, system-ui, sans-serif;
}
h1, h2 { margin: 0 auto 0 0; font: inherit; }
h2 { font-weight: 600; }
a { color: var(--figma-color-text-brand); }
label { display: flex; align-items: center; gap: 4px; white-space: nowrap; }
button, select, input:not([type='checkbox']) {
  height: 24px; min-width: 0; padding: 0 8px; border: var(--line); border-radius: 5px;
  background: var(--figma-color-bg); color: inherit; font: inherit;
}
button { flex: none; }
button:hover:enabled { background: var(--figma-color-bg-hover); }
button:disabled { color: var(--figma-color-text-disabled); }
button.quiet { border-color: transparent; background: none; }
:focus-visible { outline: 1px solid var(--figma-color-border-selected); outline-offset: -1px; }

.bar {
  display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 8px 12px;
  padding: 8px 12px; border-bottom: var(--line); background: var(--figma-color-bg);
}
.bar.foot { border-top: var(--line); border-bottom: 0; }
.badge {
  padding: 4px 8px; border-radius: 5px;
  background: var(--figma-color-bg-warning); color: var(--figma-color-text-onwarning);
}
.hint, .type, .empty { color: var(--figma-color-text-secondary); }
.empty { display: grid; flex: 1; place-content: center; margin: 0; padding: 48px; }
.closed { width: 320px; }

main { display: flex; flex: 1; align-items: flex-start; gap: 12px; padding: 12px; overflow: auto; }
.window {
  flex: none; overflow: hidden; border: var(--line); border-radius: 12px;
  background: var(--figma-color-bg);
}
iframe { display: block; border: 0; }
.file { display: flex; flex: 1; flex-direction: column; min-width: 480px; height: 100%; }
.columns { display: flex; flex: 1; min-height: 0; }
nav { flex: none; width: 150px; padding: 4px; overflow: auto; border-right: var(--line); }
nav button { display: flex; align-items: center; justify-content: space-between; gap: 8px; width: 100%; height: 28px; }
nav button span:first-child { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
nav button[aria-current='true'], nav button[aria-current='true']:hover { background: var(--figma-color-bg-selected); }

.scroller { flex: 1; overflow: auto; overflow-anchor: none; }
[role='table'] { min-width: calc(272px + var(--modes) * 200px); }
[role='row'] {
  display: grid; height: var(--row-height); border-bottom: var(--line);
  grid-template-columns: minmax(240px, 1.3fr) repeat(var(--modes), minmax(200px, 1fr)) 32px;
}
[role='row'] > * { display: flex; align-items: center; min-width: 0; padding: 0 4px; }
[role='row'] > :not(:last-child) { border-right: var(--line); }
.head { position: sticky; top: 0; background: var(--figma-color-bg); font-weight: 600; }
.head > div { padding-left: 9px; overflow: hidden; white-space: nowrap; }
[role='cell'] input:not(:hover) { border-color: transparent; }
[role='cell'] > input[aria-label] { flex: 1; padding: 0 4px; text-overflow: ellipsis; }
[role='cell'] button { width: 24px; padding: 0; }
.alias { color: var(--figma-color-text-component); }
.type { padding: 0 4px; font-size: 10px; }
.swatch {
  flex: none; width: 16px; height: 16px; margin: 0 2px 0 4px; border: var(--line); border-radius: 4px;
  background: linear-gradient(var(--color), var(--color)),
    repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) 0 0 / 8px 8px;
}

.views { display: flex; gap: 4px; margin-right: auto; }
.views [aria-pressed='true'] { background: var(--figma-color-bg-secondary); font-weight: 600; }
.side { display: flex; flex: none; flex-direction: column; width: 200px; border-right: var(--line); }
.side nav { width: auto; max-height: 30%; border-right: 0; border-bottom: var(--line); }
[role='treeitem'] { display: flex; align-items: center; gap: 4px; width: 100%; padding-right: 4px; border-radius: 0; white-space: nowrap; }
button[role='treeitem'][aria-selected='true']:enabled { background: var(--figma-color-bg-selected); }
.icon { flex: none; width: 16px; color: var(--figma-color-text-secondary); }
.name { margin-right: auto; overflow: hidden; text-overflow: ellipsis; }
.stage { display: flex; flex: 1; flex-direction: column; min-width: 0; }
.canvas {
  display: flex; flex: 1; flex-wrap: wrap; align-content: flex-start; gap: 16px;
  padding: 16px; overflow: auto; background: var(--figma-color-bg-tertiary);
}
figure { margin: 0; }
figcaption { margin-bottom: 4px; }
.box { position: relative; flex: none; max-width: 100%; white-space: pre-wrap; cursor: default; }
.selected { outline: 2px solid var(--figma-color-border-selected); outline-offset: 1px; }
.inspector { display: flex; flex: none; flex-direction: column; height: 240px; border-top: var(--line); }
.inspector ul { margin: 0; padding: 4px 12px; overflow: auto; }
.inspector li { display: grid; grid-template-columns: 1fr 1.4fr 96px; align-items: center; gap: 8px; height: 24px; }
.inspector li > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.value { display: flex; align-items: center; gap: 4px; }
.value .swatch { margin: 0; }

.notice {
  position: fixed; right: 24px; bottom: 64px; display: flex; align-items: center; gap: 8px;
  max-width: 560px; padding: 8px 8px 8px 16px; border-radius: 8px;
  background: var(--figma-color-bg-inverse); color: var(--figma-color-text-oninverse);
}
.notice[role='alert'] { background: var(--figma-color-bg-danger-secondary); color: var(--figma-color-text-ondanger); }
.notice button:hover:enabled { background: rgb(128 128 128 / 30%); }
`;
