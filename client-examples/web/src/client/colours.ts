import { RangeSetBuilder, StateEffect, StateField, type Extension, type Text } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver-protocol';
import type { Client } from './client.js';
import { offsetAt, rangeOf } from './positions.js';

const NUMBERS_PER_TOKEN = 5;

const paint = StateEffect.define<DecorationSet>();

const painted = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) => effects.find((effect) => effect.is(paint))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Paints the server's semantic tokens on the lines in view. The editor has no grammar of its own. */
export class Colours {
  readonly extension: Extension = [
    painted,
    EditorView.updateListener.of(({ view, docChanged, viewportChanged }) => {
      if (docChanged || viewportChanged) void this.refresh(view);
    }),
  ];
  private isAsking = false;
  private isStale = false;

  constructor(private readonly client: Client) {}

  /** At most one request is under way. What changes meanwhile leads to one more. */
  async refresh(view: EditorView): Promise<void> {
    this.isStale = true;
    if (this.isAsking) return;
    this.isAsking = true;
    while (this.isStale) {
      this.isStale = false;
      const { doc } = view.state;
      const range = rangeOf(doc, view.viewport);
      const tokens = await this.client.request<SemanticTokens>('textDocument/semanticTokens/range', { range });
      const legend = this.client.capabilities.semanticTokensProvider?.legend;
      if (tokens && legend) view.dispatch({ effects: paint.of(marksOf(doc, tokens, legend)) });
    }
    this.isAsking = false;
  }
}

/** Each mark has the classes `token-TYPE` and `is-MODIFIER`. */
function marksOf(text: Text, { data }: SemanticTokens, legend: SemanticTokensLegend): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  let [line, character] = [0, 0];
  for (let i = 0; i < data.length; i += NUMBERS_PER_TOKEN) {
    const [linesDown, columnsOn, length, type, bits] = data.slice(i, i + NUMBERS_PER_TOKEN);
    line += linesDown;
    character = linesDown === 0 ? character + columnsOn : columnsOn;
    const modifiers = legend.tokenModifiers.filter((_, bit) => bits & (1 << bit)).map((name) => `is-${name}`);
    const from = offsetAt(text, { line, character });
    marks.add(
      from,
      from + length,
      Decoration.mark({ class: [`token-${legend.tokenTypes[type]}`, ...modifiers].join(' ') }),
    );
  }
  return marks.finish();
}
