import type { SemanticTokensDeltaParams, SemanticTokensRangeParams } from 'vscode-languageserver';
import { DocumentColours } from '../../kits/document-colours.js';
import { EditorManager } from '../../settings/editor-manager.js';
import type { Span } from '../../text/edit.js';
import type { OpenDocument } from '../documents/open-document.js';
import { readRange } from '../params.js';
import { SemanticTokensRefreshRequest } from '../protocol.js';
import type { Steps } from '../../util/steps.js';
import { TokenEncoder } from './token-encoder.js';
import { TokenLegend } from './token-legend.js';
import type { Feature } from '../workspace.js';

interface Painting {
  readonly colours: DocumentColours;
  readonly encoder: TokenEncoder;
  /** The name of the tokens that were last taken from the encoder. */
  resultId?: string;
}

/** Semantic tokens: whole, as a delta, and for a range. */
export const semanticTokens: Feature = (workspace) => {
  const { client, connection } = workspace;
  const supported = client.textDocument?.semanticTokens;
  const legend = new TokenLegend(supported ?? undefined);
  const paintings = new WeakMap<OpenDocument, Painting>();
  let results = 0;

  function paintingOf(open: OpenDocument): Painting {
    let painting = paintings.get(open);
    if (!painting) {
      const colours = new DocumentColours(open.document, open.kit, ({ message }) => connection.console.error(message));
      painting = { colours, encoder: new TokenEncoder(open.document, colours.bag, open.positions, legend) };
      paintings.set(open, painting);
    }
    painting.encoder.setNamesOnly(open.settings.semanticTokens === 'names');
    return painting;
  }

  function* whole(open: OpenDocument, previousResultId?: string): Steps<object> {
    const painting = paintingOf(open);
    const { colours, encoder } = painting;
    yield* colours.refreshInSteps();
    yield* encoder.update();
    const isKnown = previousResultId !== undefined && previousResultId === painting.resultId;
    const resultId = (painting.resultId = String(++results));
    return isKnown ? { resultId, edits: encoder.takeEdits() } : { resultId, data: encoder.takeAll() };
  }

  workspace.onLongRequest('textDocument/semanticTokens/full', (open) => whole(open));
  workspace.onLongRequest('textDocument/semanticTokens/full/delta', (open, params: SemanticTokensDeltaParams) =>
    whole(open, params.previousResultId),
  );
  workspace.onLongRequest('textDocument/semanticTokens/range', function* (open, { range }: SemanticTokensRangeParams) {
    const { colours, encoder } = paintingOf(open);
    const asked = open.positions.spanOf(readRange(range, 'range'));
    yield* open.syntax.reachInSteps(asked.end);
    const span = withEdgeTokens(open, asked);
    yield* colours.refreshInSteps(span);
    const data = yield* encoder.encodeSpan(span);
    workspace.viewed.fire({ open, offset: (span.start + span.end) >> 1 });
    return { data };
  });

  if (client.workspace?.semanticTokens?.refreshSupport) {
    const refresh = (): void => {
      const isShown = [...workspace.documents.values()].some((open) => paintings.has(open));
      // A client that refuses shows the new colours after the next edit.
      if (isShown) connection.sendRequest(SemanticTokensRefreshRequest.type).catch(() => {});
    };
    EditorManager.addPropertyChangeListener('semanticTokens', refresh);
    workspace.projectFiles.changed.add(refresh);
  }

  const { range, full } = supported?.requests ?? { range: true, full: true };
  const delta = typeof full === 'object' && full?.delta;
  return { semanticTokensProvider: { legend, range: Boolean(range), full: delta ? { delta } : Boolean(full) } };
};

/** The protocol asks for the whole of a token that a range cuts. A line end still bounds it. */
function withEdgeTokens({ document, syntax }: OpenDocument, span: Span): Span {
  if (span.start === span.end) return span;
  const { tokens } = syntax;
  const [last, first] = [syntax.tokenAt(span.end - 1), tokens.indexAt(span.start)];
  let { start, end } = span;
  if (first >= 0 && start < tokens.end(first)) {
    start = Math.max(tokens.start[first], document.lineStart(document.lineAt(start)));
  }
  if (last >= 0) end = Math.max(end, Math.min(tokens.end(last), document.lineEnd(document.lineAt(end - 1))));
  return { start, end };
}
