import { setDiagnostics } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver-protocol';
import { spanOf } from './client/positions.js';
import { byId, element } from './dom.js';

const MOST_LISTED = 5;

/** Underlines the problems, and lists the first ones. */
export function showProblems(view: EditorView, found: readonly Diagnostic[]): void {
  const marks = found.map(({ range, message, severity }) => ({
    ...spanOf(view.state.doc, range),
    message: typeof message === 'string' ? message : message.value,
    severity: severity === DiagnosticSeverity.Error ? ('error' as const) : ('warning' as const),
  }));
  view.dispatch(setDiagnostics(view.state, marks));
  const items = marks.map(({ from, message }) => `Line ${view.state.doc.lineAt(from).number}: ${message}`);
  if (items.length > MOST_LISTED) items.splice(MOST_LISTED, Infinity, `and ${items.length - MOST_LISTED} more`);
  byId('problems').replaceChildren(...items.map((item) => element('li', item)));
}
