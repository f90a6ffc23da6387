import type { EditorView } from '@codemirror/view';
import type { Text } from '@codemirror/state';
import type { Explanation } from '../../../server/src/lsp/features/explain.js';
import { OPTIONS, type Client } from './client/client.js';
import { positionAt } from './client/positions.js';
import { byId, element } from './dom.js';

/** To explain a line the server formats the whole text, and keys would wait for that in a longer one. */
const LONGEST_EXPLAINED = 200_000;

const LONGEST_QUOTE = 60;

type Row = [term: string, detail: Node | string];

/** Fills the panels for the cursor's line and for what was learned. */
export async function explain(client: Client, view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  if (doc.length > LONGEST_EXPLAINED) {
    for (const id of ['line', 'learned']) fill(id, [], 'Not shown for a text of this length.');
    return;
  }
  const position = positionAt(doc, selection.main.head);
  const answer = await client.request<Explanation>('plumbline/explain', { position, options: OPTIONS });
  if (!answer?.line) return;
  byId('line-title').textContent = `Line ${position.line + 1}`;
  fill('line', lineRows(doc, answer.line));
  const learned = answer.settings.filter((setting) => setting.learned);
  const rows = learned.map(({ name, value }): Row => [name, code(String(value))]);
  fill('learned', rows, 'Nothing. The text shows no habit that the settings leave open.');
}

function lineRows(text: Text, { rule, indent, oldIndent, anchorLine, width }: Required<Explanation>['line']): Row[] {
  const rows: Row[] = [
    ['Rule', rule],
    ['Indent', indent === oldIndent ? `${indent}, as it is` : `${indent}, instead of ${oldIndent}`],
  ];
  if (anchorLine !== undefined) {
    const quote = text.line(anchorLine + 1).text.trim();
    const shown = quote.length > LONGEST_QUOTE ? `${quote.slice(0, LONGEST_QUOTE)}…` : quote;
    rows.push(['Hangs from', element('span', `${anchorLine + 1}: `, code(shown))]);
  }
  if (width) {
    const origin = width.origin.replace(/^\//, '');
    rows.push(['Step', element('span', code(`${width.setting} = ${width.value}`), ` (${origin})`)]);
  }
  return rows;
}

function code(text: string): HTMLElement {
  return element('code', text);
}

function fill(id: string, rows: readonly Row[], ifEmpty = ''): void {
  const list = element('dl', ...rows.flatMap(([term, detail]) => [element('dt', term), element('dd', detail)]));
  byId(id).replaceChildren(rows.length > 0 ? list : element('p', ifEmpty));
}
