import { insertNewline, isolateHistory } from '@codemirror/commands';
import { Prec, type ChangeSet, type Extension, type Text, type Transaction } from '@codemirror/state';
import { EditorView, keymap, runScopeHandlers } from '@codemirror/view';
import type { TextEdit } from 'vscode-languageserver-protocol';
import { OPTIONS, type Client } from './client.js';
import { changesOf, positionAt, rangeOf, type Span } from './positions.js';

/** Keys that the editor serves without the browser's help, so that they can wait. */
const EDITING_KEY = /^(Enter|Backspace|Delete|Home|End|Arrow\w+)$/;

/** It counts as typing, so that one undo takes back a key with its formatting. */
const SERVER_EDIT = 'input.type.format';

/** Formats on a key, on a paste and on demand. */
export class Formatting {
  readonly extension: Extension = [
    Prec.highest(EditorView.domEventHandlers({ keydown: (event) => this.hold(event) })),
    Prec.high(keymap.of([{ key: 'Enter', run: insertNewline, shift: insertNewline }])),
    EditorView.updateListener.of(({ view, transactions }) => {
      const last = transactions.at(-1);
      if (last?.docChanged && !last.isUserEvent(SERVER_EDIT) && !view.composing) this.follow(view, last);
    }),
  ];
  private readonly awaited = new Set<Promise<unknown>>();
  private readonly heldKeys: KeyboardEvent[] = [];

  /** `onFormatted` hears of each formatting but a key's. */
  constructor(
    private readonly client: Client,
    private readonly onFormatted: (before: Text, after: Text) => void,
  ) {}

  /** What formatting the span, or else the whole text, would change. */
  async changesFor(text: Text, span?: Span): Promise<ChangeSet | undefined> {
    const method = span ? 'textDocument/rangeFormatting' : 'textDocument/formatting';
    return this.ask(text, method, span && { range: rangeOf(text, span) });
  }

  /** Formats the span, or else the whole text. Resolves to what has changed, or to nothing after a failure. */
  format(view: EditorView, span?: Span): Promise<ChangeSet | undefined> {
    const before = view.state.doc;
    return this.withKeysHeld(view, async () => {
      const changes = await this.changesFor(before, span);
      if (!changes || changes.empty) return changes;
      const selection = view.state.selection.map(changes, 1);
      view.dispatch({ changes, selection, annotations: isolateHistory.of('full') });
      this.onFormatted(before, view.state.doc);
      return changes;
    });
  }

  /** Types a character as the user would, and resolves once the server's edits are in. */
  async type(view: EditorView, character: string): Promise<void> {
    insert(view, character);
    await Promise.all(this.awaited);
  }

  private follow(view: EditorView, transaction: Transaction): void {
    const { newDoc, newSelection, changes } = transaction;
    let inserted: Span = { from: 0, to: 0 };
    changes.iterChangedRanges((_from, _to, from, to) => (inserted = { from, to }));
    if (transaction.isUserEvent('input.paste')) {
      // The lines of a range teach nothing, so a whole file would lose its own style.
      const isWholeFile = (newDoc.sliceString(0, inserted.from) + newDoc.sliceString(inserted.to)).trim() === '';
      return void this.format(view, isWholeFile ? undefined : inserted);
    }
    const isKey = transaction.isUserEvent('input.type') || inserted.to - inserted.from === 1;
    if (!isKey || !transaction.isUserEvent('input') || inserted.from === inserted.to) return;
    const ch = newDoc.sliceString(inserted.to - 1, inserted.to);
    if (this.isTrigger(ch)) void this.formatOnKey(view, ch, newSelection.main.head);
  }

  private isTrigger(ch: string): boolean {
    const keys = this.client.capabilities.documentOnTypeFormattingProvider;
    return ch === keys?.firstTriggerCharacter || keys?.moreTriggerCharacter?.includes(ch) === true;
  }

  private formatOnKey(view: EditorView, ch: string, cursor: number): Promise<void> {
    const { doc } = view.state;
    return this.withKeysHeld(view, async () => {
      const changes = await this.ask(doc, 'textDocument/onTypeFormatting', { ch, position: positionAt(doc, cursor) });
      if (!changes || changes.empty) return;
      // The cursor belongs after an indent that is inserted at it.
      const selection = view.state.selection.map(changes, 1);
      view.dispatch({ changes, selection, userEvent: SERVER_EDIT, scrollIntoView: true });
    });
  }

  private async ask(text: Text, method: string, params = {}): Promise<ChangeSet | undefined> {
    const edits = await this.client.request<TextEdit[]>(method, { options: OPTIONS, ...params });
    return edits && changesOf(text, edits);
  }

  /** A key that came before the answer would make the answer useless, so quick keys wait their turn. */
  private withKeysHeld<Result>(view: EditorView, work: () => Promise<Result>): Promise<Result> {
    const done = work().finally(() => {
      this.awaited.delete(done);
      while (this.awaited.size === 0 && this.heldKeys.length > 0) {
        const event = this.heldKeys.shift() as KeyboardEvent;
        if (!runScopeHandlers(view, event, 'editor') && isPrintable(event)) insert(view, event.key);
      }
    });
    this.awaited.add(done);
    return done;
  }

  private hold(event: KeyboardEvent): boolean {
    const isUndo = (event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key);
    const canWait = isPrintable(event) || isUndo || EDITING_KEY.test(event.key);
    if (this.awaited.size === 0 || !canWait || event.isComposing) return false;
    this.heldKeys.push(event);
    return true;
  }
}

/** On Windows, AltGr is Ctrl and Alt, and many layouts type braces with it. */
function isPrintable(event: KeyboardEvent): boolean {
  return [...event.key].length === 1 && (!(event.ctrlKey || event.metaKey) || event.getModifierState('AltGraph'));
}

function insert(view: EditorView, text: string): void {
  view.dispatch(view.state.replaceSelection(text), { userEvent: 'input.type', scrollIntoView: true });
}
