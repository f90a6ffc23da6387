import type { FormattingOptions, Position, TextDocumentIdentifier } from 'vscode-languageserver';
import { explainLine, type LineExplanation } from '../../format/api/explain-line.js';
import { SCHEMA, SETTING_NAMES, type SettingName } from '../../settings/schema.js';
import { readPosition } from '../params.js';
import type { Feature } from '../workspace.js';

export interface ExplainParams {
  readonly textDocument: TextDocumentIdentifier;
  readonly position?: Position;
  readonly options?: FormattingOptions;
}

export interface ExplainedSetting {
  readonly name: string;
  readonly value: unknown;
  readonly origin: string;
  /** Whether the value was read off the document or its neighbours. */
  readonly learned: boolean;
}

export interface Explanation {
  /** All but those that are at their default, or have their value from the setting that they follow. */
  readonly settings: readonly ExplainedSetting[];
  readonly line?: LineExplanation;
}

/** What `plumbline explain` prints, for an open document: the settings in force, and the rule that places a line. */
export const explain: Feature = (workspace) => {
  workspace.onRequest('plumbline/explain', (open, { position, options }: ExplainParams): Explanation => {
    const { document, kit } = open;
    const request = { options: open.options(options) };
    const { values, sources } = kit.formatter.resolveSettings(document, request);
    const settings = SETTING_NAMES.flatMap((name) => {
      const source = sources.get(name);
      const leader = SCHEMA[name].follows as SettingName | undefined;
      const onlyFollows = leader && values[leader] === values[name] && sources.get(leader)?.origin === source?.origin;
      if (!source || onlyFollows) return [];
      return [{ name, value: values[name], origin: source.origin, learned: Boolean(source.learned) }];
    });
    if (position === undefined || position === null) return { settings };
    const line = document.lineAt(open.offsetAt(readPosition(position, 'position')));
    return { settings, line: explainLine(kit.formatter, document, line, request) };
  });
  return {};
};
