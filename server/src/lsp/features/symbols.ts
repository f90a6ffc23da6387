import type { DocumentSymbol, SymbolInformation } from 'vscode-languageserver';
import type { OutlineSymbol } from '../../kits/kit.js';
import type { OpenDocument } from '../documents/open-document.js';
import { SymbolKind, SymbolTag } from '../protocol.js';
import type { Feature } from '../workspace.js';
import { callInSteps, endsStep, type Steps } from '../../util/steps.js';

/** The protocol's kind and, where that is newer than the kinds which every client knows, one to use instead. */
const KINDS: Record<OutlineSymbol['kind'], [kind: SymbolKind, standIn?: SymbolKind]> = {
  module: [SymbolKind.Module],
  package: [SymbolKind.Package],
  class: [SymbolKind.Class],
  interface: [SymbolKind.Interface],
  enum: [SymbolKind.Enum],
  struct: [SymbolKind.Struct, SymbolKind.Class],
  enumMember: [SymbolKind.EnumMember, SymbolKind.Constant],
  constructor: [SymbolKind.Constructor],
  method: [SymbolKind.Method],
  function: [SymbolKind.Function],
  field: [SymbolKind.Field],
  constant: [SymbolKind.Constant],
  property: [SymbolKind.Property],
  object: [SymbolKind.Object, SymbolKind.Module],
  array: [SymbolKind.Array],
  string: [SymbolKind.String],
  number: [SymbolKind.Number],
  boolean: [SymbolKind.Boolean],
  null: [SymbolKind.Null, SymbolKind.Constant],
};

const SYMBOLS_PER_STEP = 128;

/** The outline: a tree where the client can show one, and otherwise a list. */
export const symbols: Feature = (workspace) => {
  const supported = workspace.client.textDocument?.documentSymbol;

  function describe(symbol: OutlineSymbol): Pick<DocumentSymbol, 'name' | 'kind' | 'tags' | 'deprecated'> {
    const [kind, standIn = kind] = KINDS[symbol.kind];
    const deprecation = supported?.tagSupport ? { tags: [SymbolTag.Deprecated] } : { deprecated: true };
    return {
      // The protocol forbids a blank name, which a JSON key may be.
      name: symbol.name.trim() === '' ? JSON.stringify(symbol.name) : symbol.name,
      kind: supported?.symbolKind?.valueSet?.includes(kind) ? kind : standIn,
      ...(symbol.deprecated && deprecation),
    };
  }

  function* tree(open: OpenDocument, level: OutlineSymbol[], done: { count: number }): Steps<DocumentSymbol[]> {
    const symbols: DocumentSymbol[] = [];
    for (const symbol of level) {
      const start = open.positionAt(symbol.start);
      const selectionRange = open.positions.rangeOf(symbol.nameSpan);
      const children = symbol.children.length > 0 ? yield* tree(open, symbol.children, done) : [];
      const range = { start, end: open.positionAt(symbol.end) };
      symbols.push({ ...describe(symbol), detail: symbol.detail, range, selectionRange, children });
      if (endsStep(done.count++, SYMBOLS_PER_STEP)) yield;
    }
    return symbols;
  }

  function* list(
    open: OpenDocument,
    level: OutlineSymbol[],
    into: SymbolInformation[],
    containerName?: string,
  ): Steps<SymbolInformation[]> {
    for (const symbol of level) {
      const location = { uri: open.uri, range: open.positions.rangeOf(symbol) };
      if (endsStep(into.push({ ...describe(symbol), location, containerName }), SYMBOLS_PER_STEP)) yield;
      if (symbol.children.length > 0) yield* list(open, symbol.children, into, symbol.name);
    }
    return into;
  }

  workspace.onLongRequest('textDocument/documentSymbol', function* (open) {
    if (open.kit.symbols) yield* open.syntax.parseInSteps();
    const outline = (yield* callInSteps(open.kit, 'symbols', open.syntax)) ?? [];
    return supported?.hierarchicalDocumentSymbolSupport
      ? yield* tree(open, outline, { count: 0 })
      : yield* list(open, outline, []);
  });
  return { documentSymbolProvider: true };
};
