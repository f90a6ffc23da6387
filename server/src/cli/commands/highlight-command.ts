import { basename } from 'node:path';
import { TOKEN_MODIFIERS, type Colour } from '../../highlight/colour.js';
import { DocumentColours } from '../../kits/document-colours.js';
import { ambiguityError } from '../encoding/decode.js';
import { print, printable } from '../output/output.js';
import { withTextFile, type Source } from '../files/source.js';
import { EMPHASES, INKS } from '../output/theme.js';

/** Turns a piece of the source into output. */
type Renderer = (text: string, colour?: Colour) => string;

/** `plumbline highlight`. */
export async function highlight(path: string, options: { html?: boolean; encoding?: string }): Promise<void> {
  const body = await withTextFile(path, options.encoding, (source) => render(source, options.html ? asHtml : asAnsi));
  await print(options.html ? page(basename(path), body) : body);
}

function render({ kit, readings }: Source, renderer: Renderer): string {
  const [{ document }] = readings;
  const text = document.getText();
  if (readings.some((reading) => reading.document.getText() !== text)) throw ambiguityError(readings);
  const colours = new DocumentColours(document, kit);
  colours.refresh();

  const parts: string[] = [];
  let rendered = 0;
  const renderTo = (end: number, colour?: Colour): void => {
    // A CRLF stays in one piece.
    if (text[end - 1] === '\r' && text[end] === '\n') end--;
    if (end > rendered) parts.push(renderer(printable(text.slice(rendered, end).replace(/\r\n?/g, '\n')), colour));
    rendered = Math.max(rendered, end);
  };
  colours.bag.forEach(0, text.length, (start, end, colour) => {
    renderTo(start);
    renderTo(end, colour as Colour);
  });
  renderTo(text.length);
  return parts.join('');
}

/** Each line is closed by itself, since a pager forgets the colour at a line end. */
function asAnsi(text: string, colour?: Colour): string {
  if (!colour) return text;
  const emphases = EMPHASES.filter(({ modifier }) => colour[modifier]);
  const codes = [INKS[colour.type], ...emphases].flatMap((style) => style?.sgr ?? []).join(';');
  return codes ? text.replace(/[^\n]+/g, `\x1b[${codes}m$&\x1b[0m`) : text;
}

function asHtml(text: string, colour?: Colour): string {
  if (!colour) return escapeHtml(text);
  const classes = [colour.type, ...TOKEN_MODIFIERS.filter((modifier) => colour[modifier])].join(' ');
  return `<span class="${escapeHtml(classes)}">${escapeHtml(text)}</span>`;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function page(title: string, body: string): string {
  const inkRules = (scheme: 'light' | 'dark'): string[] =>
    Object.entries(INKS).map(([type, ink]) => `.${type} { color: ${ink[scheme]} }`);
  return [
    '<!DOCTYPE html>',
    '<html>',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    `<title>${escapeHtml(printable(title))}</title>`,
    '<style>',
    ':root { color-scheme: light dark }',
    ...EMPHASES.map(({ modifier, css }) => `.${modifier} { ${css} }`),
    ...inkRules('light'),
    '@media (prefers-color-scheme: dark) {',
    ...inkRules('dark'),
    '}',
    '</style>',
    '</head>',
    '<body>',
    `<pre><code>${body}</code></pre>`,
    '</body>',
    '</html>',
    '',
  ].join('\n');
}
