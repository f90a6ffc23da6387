import type {
  DocumentFormattingParams,
  DocumentOnTypeFormattingParams,
  DocumentRangeFormattingParams,
  DocumentRangesFormattingParams,
  TextEdit,
} from 'vscode-languageserver';
import { findKeystroke } from '../../format/api/keystroke.js';
import { isLoaded, knownKits, PLAIN_TEXT_KIT } from '../../kits/registry.js';
import type { OpenDocument } from '../documents/open-document.js';
import { readArray, readPosition, readRange, readString } from '../params.js';
import type { Feature } from '../workspace.js';

/** Formatting of a document, of ranges, and as the user types. */
export const formatting: Feature = (workspace) => {
  workspace.onRequest('textDocument/formatting', (open, { options }: DocumentFormattingParams) =>
    format(open, options),
  );
  workspace.onRequest('textDocument/rangeFormatting', (open, { options, range }: DocumentRangeFormattingParams) =>
    format(open, options, [range]),
  );
  workspace.onRequest('textDocument/rangesFormatting', (open, { options, ranges }: DocumentRangesFormattingParams) =>
    format(open, options, readArray(ranges, 'ranges')),
  );
  workspace.onRequest('textDocument/onTypeFormatting', formatOnType, { isKey: true });

  const hotCharacters = [...knownKits(), PLAIN_TEXT_KIT].flatMap(
    (kit) => (isLoaded(kit) ? kit.formatter : kit).hotCharacters,
  );
  // Emacs reports Enter as a carriage return, and only if that is declared.
  const [firstTriggerCharacter, ...moreTriggerCharacter] = new Set(['\n', '\r', ...hotCharacters]);
  return {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: workspace.client.textDocument?.rangeFormatting?.rangesSupport
      ? { rangesSupport: true }
      : true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter, moreTriggerCharacter },
  };
};

function format(open: OpenDocument, options: unknown, ranges?: unknown[]): TextEdit[] {
  const { document, kit, positions } = open;
  const request = {
    options: open.options(options),
    ranges: ranges?.map((range) => positions.spanOf(readRange(range, 'range'))),
  };
  return open.mayBeFormatted ? positions.textEdits(kit.formatter.getEdits(document, request)) : [];
}

function formatOnType(open: OpenDocument, params: DocumentOnTypeFormattingParams): TextEdit[] {
  const { document, kit, positions, lastChange } = open;
  const options = open.options(params.options);
  const offset = positions.offsetAt(readPosition(params.position, 'position'));
  const keystroke = findKeystroke(document, readString(params.ch, 'ch'), offset, lastChange);
  if (!keystroke || !open.mayBeFormatted) return [];
  return positions.textEdits(kit.formatter.getTypingEdits(document, keystroke, options));
}
