import type { FormatLayer, FormatWriter } from '../../format/api/ext-formatter.js';
import { bodyKindOf } from '../body-kind.js';
import { BraceSupport } from '../brace-support.js';
import type { Dialect } from '../dialect.js';
import { NONE } from '../brace-tree.js';
import { TokenClass } from '../token-class.js';
import type { BracePlacement } from '../settings.js';
import { defaultSettings, type Settings } from '../../settings/schema.js';
import type { TokenStore } from '../../syntax/token-store.js';
import { ItemFlag, Role } from '../role.js';
import { SloppyLines } from '../spacing/sloppiness.js';
import { isRunTogether, isWholeStatements, startsOwnLine } from './run-together.js';

const PLACEMENTS = [
  'typeBraces',
  'methodBraces',
  'blockBraces',
  'openUpWithNextLineBraces',
  'elseOnNewLine',
  'catchOnNewLine',
  'finallyOnNewLine',
] as const;

const CLAUSES = [TokenClass.Else, TokenClass.Catch, TokenClass.Finally];

/** Opens up run-together code, and moves braces, `else`, `catch` and `finally` where a setting asks for it. */
export function lineBreaksLayer(dialect: Dialect): FormatLayer {
  return { name: 'line-breaks', format: (writer) => breakLines(writer, dialect) };
}

function breakLines(writer: FormatWriter, dialect: Dialect): void {
  if (writer.keystroke || writer.isIndentOnly()) return;
  const support = new BraceSupport(writer, dialect.classes);
  const { code, tokens, settings } = support;
  const sloppyLines = new SloppyLines(code, dialect.spacing);
  const { role, flags, breaks, lineFirst } = tokens;
  let judgedLine = NONE;
  let isOpened = false;
  const opensUp = (token: number): boolean => {
    if (judgedLine === lineFirst[token]) return isOpened;
    judgedLine = lineFirst[token];
    let end = token + 1;
    while (end < writer.readableTo && breaks[end] === 0) end++;
    const isMeant = (settings.keepTidyLines || support.leaves('one-line-blocks')) && !sloppyLines.has(token);
    const isCrowded = !(isMeant && isWholeStatements(code, judgedLine, end)) && isRunTogether(code, judgedLine, end);
    isOpened = isCrowded && (support.settings.alignment === 'strict' || isRunTogether(code, judgedLine, end, true));
    return isOpened;
  };

  const movesBraces = PLACEMENTS.some((name) => support.settings[name] !== defaultSettings()[name]);
  for (let token = Math.max(1, support.first); token <= support.last; token++) {
    if (!movesBraces && (token = nextCrowded(tokens, token, support.last)) > support.last) return;
    if (role[token] === Role.Block && role[token - 1] === Role.LabelColon) {
      placeBrace(support, token, opensUp);
    } else if (flags[token] & ItemFlag.Statement || role[token] === Role.CloseBlock) {
      if (breaks[token] === 0 && startsOwnLine(code, token) && !followsCommentOnly(support, token) && opensUp(token)) {
        support.setBreaksBefore(token, 1);
      }
    } else if (code.classOf(token) === TokenClass.LeftBrace) {
      placeBrace(support, token, opensUp);
    } else if (CLAUSES.includes(code.classOf(token))) {
      placeClause(support, token);
    }
  }
}

/** The first statement or block closer from `token` up to `last` that does not start a line, or the one after `last`. */
function nextCrowded({ breaks, flags, role }: TokenStore, token: number, last: number): number {
  while (
    token <= last &&
    (breaks[token] > 0 || !(flags[token] & ItemFlag.Statement || role[token] === Role.CloseBlock))
  ) {
    token++;
  }
  return token;
}

function followsCommentOnly({ code, tokens }: BraceSupport, token: number): boolean {
  return code.previousCode(token) < tokens.lineFirst[token];
}

function placementOf(role: Role, settings: Readonly<Settings>): BracePlacement | undefined {
  if (role === Role.TypeBody || role === Role.AnonymousBody) return settings.typeBraces;
  if (role === Role.MethodBody) return settings.methodBraces;
  return role === Role.Block || role === Role.SwitchBody ? settings.blockBraces : undefined;
}

function placeBrace(support: BraceSupport, brace: number, opensUp: (token: number) => boolean): void {
  const { code, tokens, settings } = support;
  const placement = placementOf(code.role(brace), settings);
  if (placement === undefined || (placement === 'keep' && !settings.openUpWithNextLineBraces)) return;
  if (settings.leaveAsTyped !== null && support.leaves(`${bodyKindOf(support, brace) ?? 'block'}-braces`)) return;
  if (placement === 'sameLine') {
    if (!code.isTrivia(brace - 1)) support.setBreaksBefore(brace, 0);
    return;
  }
  const next = code.nextCode(brace);
  if (next === NONE || support.startsLine(brace)) return;
  const isOpenedNow = tokens.lineFirst[next] === tokens.lineFirst[brace] && startsOwnLine(code, next) && opensUp(brace);
  const wasOpen = tokens.lineFirst[next] !== tokens.lineFirst[brace];
  if (isOpenedNow || (wasOpen && placement === 'nextLine')) support.setBreaksBefore(brace, 1);
}

/** Only after a `}` that starts its line: a short block keeps what follows it. */
function placeClause(support: BraceSupport, keyword: number): void {
  const { code, settings, original } = support;
  const closer = keyword - 1;
  if (code.role(closer) !== Role.CloseBlock || !support.startsLine(closer)) return;
  const kind = code.classOf(keyword);
  const setting =
    kind === TokenClass.Else
      ? settings.elseOnNewLine
      : kind === TokenClass.Catch
        ? settings.catchOnNewLine
        : settings.finallyOnNewLine;
  if (setting === false) support.setBreaksBefore(keyword, 0);
  const followsItsBrace = !original.startsLine(closer) && support.startsLine(code.parent(closer));
  if ((setting ?? followsItsBrace) && !support.startsLine(keyword)) support.setBreaksBefore(keyword, 1);
}
