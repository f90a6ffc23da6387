// Makes docs/typing.gif: a class is typed into the real VS Code with no indentation and no optional spaces.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startVsCode } from '../test/editors/support/vscode.mjs';
import { eventually } from '../test/editors/support/workbench.mjs';
import { cachedInstall, ROOT } from './cached-install.mjs';

const require = createRequire(join(cachedInstall('gif', { gifenc: '1.0.3', pngjs: '7.0.0' }), 'index.js'));
const { GIFEncoder, quantize, applyPalette } = require('gifenc');
const { PNG } = require('pngjs');

const START = `class Basket {
    private final List<Item> items = new ArrayList<>();

    ‸
}`;

/** VS Code closes the brackets itself. The arrow moves past the closing brace below. */
const KEYS = `int total(int discount){
int sum=items.stream()
.filter(item->item.inStock())
.mapToInt(Item::price)
.sum();
if(sum>100&&discount>0)
sum-=sum*discount/100;
for(Item item:items){
sum+=item.isHeavy()?5:0;↓
return sum;`;

const VIEWPORT = { width: 720, height: 436 };
const TRIGGERS = '\n;{';
const SHOWN_MS = { key: 60, beforeEdit: 350, afterEdit: 450, end: 3000 };

/** Long enough for the edit and the colours to arrive on a busy machine. */
const SETTLE_MS = 1500;

const SETTINGS = {
  'breadcrumbs.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.fontFamily': 'DejaVu Sans Mono',
  'editor.fontSize': 15,
  'editor.matchBrackets': 'never',
  'editor.occurrencesHighlight': 'off',
  'editor.overviewRulerBorder': false,
  'editor.hideCursorInOverviewRuler': true,
  'editor.scrollBeyondLastLine': false,
  // Half-typed code is always broken.
  'plumbline.diagnostics': false,
  'workbench.activityBar.location': 'hidden',
};

async function record(vscode) {
  await vscode.open('Basket.java', START);
  await vscode.press('Control+B');
  // The server has started once it tidies a statement.
  await eventually(async () => {
    await vscode.type('a=1;');
    await sleep(SETTLE_MS);
    const tidied = (await vscode.text()).includes('a = 1;');
    await vscode.press('Shift+Home', 'Delete');
    if (!tidied) throw new Error('The server does not format.');
  });
  await vscode.shows(START);

  const frames = [];
  const clip = await vscode.page.locator('.part.editor').boundingBox();
  const shoot = async (delay) => {
    frames.push({ ...PNG.sync.read(await vscode.page.screenshot({ clip, caret: 'initial' })), delay });
  };
  await shoot(SHOWN_MS.afterEdit);
  for (const key of KEYS) {
    const isTrigger = TRIGGERS.includes(key);
    if (isTrigger) frames.at(-1).delay = SHOWN_MS.beforeEdit;
    await (key === '↓' ? vscode.press('ArrowDown', 'End') : vscode.type(key));
    if (isTrigger) await sleep(SETTLE_MS);
    await shoot(isTrigger ? SHOWN_MS.afterEdit : SHOWN_MS.key);
  }
  frames.at(-1).delay = SHOWN_MS.end;
  return frames;
}

/** All frames share the last one's palette, and each holds only the pixels that differ from the frame before. */
function encode(frames) {
  const colours = quantize(frames.at(-1).data, 127);
  const transparentIndex = colours.length;
  const gif = GIFEncoder();
  let previous;
  for (const { data, width, height, delay } of frames) {
    const pixels = applyPalette(data, colours);
    const changed = pixels.map((colour, i) => (colour === previous?.[i] ? transparentIndex : colour));
    const palette = previous ? undefined : [...colours, [0, 0, 0]];
    gif.writeFrame(changed, width, height, { palette, delay, transparent: true, transparentIndex, dispose: 1 });
    previous = pixels;
  }
  gif.finish();
  return gif.bytes();
}

const { workbench, stop } = await startVsCode({ settings: SETTINGS, viewport: VIEWPORT });
try {
  const bytes = encode(await record(workbench));
  writeFileSync(join(ROOT, 'docs/typing.gif'), bytes);
  console.log(`${await workbench.text()}\n\nWrote docs/typing.gif, ${Math.round(bytes.length / 1000)} KB.`);
} finally {
  await stop();
}
