// Everything here is a promise to users. A `const enum` cannot be one: their compilers may not be able to inline it.

export { format, highlight, type FormatOptions, type HighlightOptions } from './kits/one-call.js';
export { formatDocument, type DocumentFormatOptions } from './kits/format-document.js';

// Text
export type { Edit, Span, TextChange } from './text/edit.js';
export type { Disposer } from './util/listeners.js';
export { EditorDocument, type DocumentOptions, type Position, type Range } from './text/editor-document.js';
export { FastStringBuffer, type Chars } from './text/fast-string-buffer.js';
export { LimitError } from './util/limits.js';
export type { LineElement, RootElement } from './text/line-elements.js';
export { MarkBlockChain, type BlockBiases } from './text/mark-block-chain.js';
export { MarkBlock } from './text/mark-block.js';
export type { Bias, Mark } from './text/mark.js';
export { TextUtilities } from './text/text-utilities.js';

// Colours
export type { Attributes } from './highlight/attribute-table.js';
export { PositionsBag, type Highlight } from './highlight/positions-bag.js';
export type { Colour, TokenModifier, TokenType } from './highlight/colour.js';
export { addHighlighter } from './kits/document-colours.js';

// Formatting
export { ExtFormatter, FormatWriter, type FormatLayer } from './format/api/ext-formatter.js';
export type { FormatRequest } from './format/api/format-request.js';
export { FormatSupport } from './format/chain/format-support.js';
export type { Keystroke } from './format/engine/format-run.js';
export { Formatter } from './format/api/formatter.js';
export { whitespaceLayer } from './format/layers/whitespace-layer.js';
export type { TokenChain } from './format/chain/token-chain.js';
export type { TokenItem } from './format/chain/token-item.js';
export type { FormatTokenPosition } from './format/chain/token-position.js';
export type { TextSink, Writer } from './format/api/writer.js';

// Settings and actions
import './kits/settings.js';
export { EditorManager, type ActionContext, type EditorAction, type SettingChange } from './settings/editor-manager.js';
export type { ResolvedSettings, SettingsLayer } from './settings/resolve.js';
export type { SettingName, Settings } from './settings/schema.js';

// Plug-ins and kits
import './kits/all.js';
export type { Fold, Highlighter, Kit, Occurrence, OutlineSymbol, Problem, SymbolKind } from './kits/kit.js';
export { getKits, registerKit } from './kits/registry.js';
export { END_OF_TEXT, type Language, type Scan } from './syntax/language.js';
export type { StructurePass } from './syntax/structure-pass.js';
export { Syntax } from './syntax/syntax.js';
export type { TokenStore } from './syntax/token-store.js';
export type { TokenTree } from './syntax/token-tree.js';
