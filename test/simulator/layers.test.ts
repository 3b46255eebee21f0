import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { editFile } from '../../src/simulator/api/edit-file';
import { createFigmaApi } from '../../src/simulator/api/figma-api';
import { Session } from '../../src/simulator/api/session';
import {
  emptyFile,
  loadFile,
  saveFile,
} from '../../src/simulator/saved-file/rest-file';
import { openPlugin } from '../../src/simulator/sandbox/open-plugin';
import { layerFile } from './layer-file';

describe('pages and layers', () => {
  it('creates a rectangle on top of the current page, as a write', () => {
    const file = emptyFile();
    const figma = createFigmaApi(file);
    const layers = [figma.createRectangle(), figma.createRectangle()];
    expect(figma.currentPage.children).toEqual(layers);
    expect(layers[0]).toMatchObject({
      name: 'Rectangle',
      width: 100,
      fills: [{ type: 'SOLID' }],
    });
    layers[0].remove();
    expect(() => layers[0].name).toThrow('does not exist');
    expect(figma.currentPage.children.map(({ id }) => id)).toEqual([
      layers[1].id,
    ]);
    file.readOnly = true;
    expect(() => figma.createRectangle()).toThrow('read-only mode');
  });

  it('shows the sandbox only the fields that a type has', async () => {
    const { file, layer } = layerFile();
    for (const type of ['GROUP', 'ELLIPSE', 'INSTANCE']) layer({ type });
    const main = `
      figma.showUI('');
      const fields = ['children', 'fills', 'cornerRadius', 'topLeftRadius', 'itemSpacing', 'fontSize'];
      figma.ui.onmessage = () => figma.ui.postMessage(figma.currentPage.children[0].children.map(
        (node) => [node.type, ...fields.filter((field) => field in node)].join(' '),
      ));`;
    const plugin = await openPlugin(file, { main });
    onTestFinished(() => plugin.close());
    plugin.send('go');
    expect(await new Promise((resolve) => plugin.subscribe(resolve))).toEqual([
      'RECTANGLE fills cornerRadius topLeftRadius',
      'TEXT fills fontSize',
      'GROUP children',
      'ELLIPSE fills cornerRadius',
      'INSTANCE children fills cornerRadius topLeftRadius itemSpacing',
    ]);
  });

  it.each([
    ['getNodeById', (t) => t.figma.getNodeById('0:1')],
    ['getStyleById', (t) => t.figma.getStyleById('S:1,')],
    ['getLocalTextStyles', (t) => t.figma.getLocalTextStyles()],
    ['currentPage', (t) => (t.figma.currentPage = t.figma.root.children[0])],
    ['fillStyleId', (t) => (t.box.fillStyleId = '')],
    ['setRangeFillStyleId', (t) => t.text.setRangeFillStyleId(0, 1, '')],
    ['mainComponent', (t) => t.layer({ type: 'INSTANCE' }).mainComponent],
    ['instances', (t) => t.layer({ type: 'COMPONENT' }).instances],
    ['consumers', (t) => t.figma.createPaintStyle().consumers],
    [
      'a search from the root',
      (t) => t.figma.root.findAllWithCriteria({ types: ['TEXT'] }),
    ],
  ])('forbids %s under dynamic-page', (_, act) => {
    expect(() => act(layerFile())).toThrow('documentAccess: dynamic-page');
  });

  it('loads other pages on request, and selects only within a page', async () => {
    const { figma, designer, frame, box } = layerFile();
    designer.addLayer(designer.addPage('Two'), { type: 'GROUP' });
    const [first, second] = figma.root.children;
    expect(() => second.children).toThrow('not been explicitly loaded');
    await second.loadAsync();
    expect(() => (first.selection = second.children)).toThrow('in that page');
    designer.currentPage.selection = [box, frame];
    expect(first.selection.map(({ id }) => id)).toEqual([frame.id]);
    await figma.setCurrentPageAsync(second);
    expect(designer.currentPage.name).toBe('Two');
  });

  it('can skip what is invisible inside instances', async () => {
    const { figma, designer, layer } = layerFile();
    const instance = layer({ type: 'INSTANCE' });
    designer.addLayer(instance, { type: 'TEXT', visible: false });
    const [hidden] = instance.children;
    figma.skipInvisibleInstanceChildren = true;
    expect(instance.children).toEqual([]);
    expect(await figma.getNodeByIdAsync(hidden.id)).toBeNull();
    expect(() => hidden.name).toThrow('does not exist');
  });

  it('counts, fails, undoes and refuses writes', () => {
    const { file, designer, gap } = layerFile();
    const session = new Session(file);
    const figma = createFigmaApi(file, undefined, session);
    const [frame] = figma.currentPage.children;
    session.failWrite(1);
    expect(() => frame.setBoundVariable('width', gap)).toThrow(
      'Simulated failure',
    );
    frame.setBoundVariable('height', gap);
    expect([frame.width, frame.height, session.counts.writes]).toEqual([
      100, 50, 2,
    ]);
    designer.layer('Card').remove();
    expect(frame.removed).toBe(true);
    designer.undo();
    designer.undo();
    expect([frame.removed, frame.height]).toEqual([false, 100]);
    file.readOnly = true;
    expect(() => (frame.fills = [])).toThrow(
      `Can't set "fills" in read-only mode`,
    );
    figma.currentPage.selection = [frame];
  });

  it('adds, reads and saves 10,000 layers', () => {
    const { file, designer, frame, inked } = layerFile();
    for (let index = 0; index < 10_000; index++) {
      designer.addLayer(frame, { type: 'ELLIPSE', fills: [inked] });
    }
    expect(
      frame.children.filter(({ boundVariables }) => boundVariables.fills),
    ).toHaveLength(10_000);
    expect(saveFile(file).nodes[0].children[0].children).toHaveLength(10_002);
  });
});

describe('saved layers', () => {
  it('are left out while there is only the first, empty page', () => {
    const file = emptyFile();
    expect(editFile(file).root.children).toHaveLength(1);
    expect(Object.keys(saveFile(file))).toEqual([
      'status',
      'error',
      'name',
      'documentColorProfile',
      'meta',
    ]);
  });

  it('keep the deleted variables that they and styles are bound to', () => {
    const { figma, file, box, gap, ink, inked, family } = layerFile();
    box.setBoundVariable('width', gap);
    figma.createPaintStyle().paints = [inked];
    for (const variable of [gap, ink, family]) variable.remove();
    const saved = saveFile(file);
    expect(Object.values(saved.meta.variables).map(({ name }) => name)).toEqual(
      ['ink', 'gap'],
    );
    expect(editFile(loadFile(saved)).layer('Rectangle').width).toBe(50);
  });

  it('come back the same from the example file', () => {
    const example = new URL(
      '../../examples/figma/example.json',
      import.meta.url,
    );
    const saved = saveFile(loadFile(JSON.parse(readFileSync(example, 'utf8'))));
    expect(saved.nodes).toHaveLength(2);
    expect(saveFile(loadFile(saved))).toEqual(saved);
  });

  it.each([
    [{ type: 'STAR' }, 'nodes[0].children[0].type: Invalid option'],
    [{ type: 'GROUP', fills: [] }, 'A GROUP has no field "fills"'],
    [{ type: 'TEXT', fontSize: '12' }, 'Property "fontSize" failed validation'],
    [{ type: 'TEXT', children: [{}] }, 'A TEXT has no children'],
    [{ type: 'TEXT', id: 'page' }, 'The id page is used twice'],
  ])('are checked: %j', (layer, message) => {
    expect(() =>
      loadFile({ nodes: [{ id: 'page', children: [layer] }] }),
    ).toThrow(message);
  });
});
