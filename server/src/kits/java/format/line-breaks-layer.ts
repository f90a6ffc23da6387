import type { FormatLayer } from '../../../format/engine/format-layer.js';
import type { BracePlacement } from '../../../braces/settings.js';
import { DEFAULT_SETTINGS, type Settings } from '../../../settings/schema.js';
import type { TokenStore } from '../../../syntax/token-store.js';
import { NONE } from '../java-tree.js';
import { isTrivia, Kind } from '../kind.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { JavaFormatSupport } from './java-format-support.js';
import { isRunTogether, startsOwnLine } from './run-together.js';

const PLACEMENTS = [
  'typeBraces',
  'methodBraces',
  'blockBraces',
  'openUpWithNextLineBraces',
  'elseOnNewLine',
  'catchOnNewLine',
  'finallyOnNewLine',
] as const;

/** Opens up run-together code, and moves braces, `else`, `catch` and `finally` where a setting asks for it. */
export const lineBreaksLayer: FormatLayer = {
  name: 'line-breaks',
  format(writer) {
    if (writer.keystroke || writer.isIndentOnly()) return;
    const support = new JavaFormatSupport(writer);
    const { java, tokens } = support;
    const { role, flags, kind, breaks, lineFirst } = tokens;
    let judgedLine = NONE;
    let isOpened = false;
    const opensUp = (token: number): boolean => {
      if (judgedLine === lineFirst[token]) return isOpened;
      judgedLine = lineFirst[token];
      let end = token + 1;
      while (end < writer.readableTo && breaks[end] === 0) end++;
      const isCrowded = isRunTogether(java, judgedLine, end);
      isOpened = isCrowded && (support.settings.alignment === 'strict' || isRunTogether(java, judgedLine, end, true));
      // The other layers may break up the table that excuses the line.
      if (isCrowded && !isOpened) writer.needsSecondLook = true;
      // The next line was laid out against a line that is about to be taken apart.
      if (isOpened && !java.isStatement(end) && role[end] !== Role.CloseBlock && !isTrivia(kind[end])) {
        writer.needsSecondLook = true;
      }
      return isOpened;
    };

    const movesBraces = PLACEMENTS.some((name) => support.settings[name] !== DEFAULT_SETTINGS[name]);
    for (let token = Math.max(1, support.first); token <= support.last; token++) {
      if (!movesBraces && (token = nextCrowded(tokens, token, support.last)) > support.last) return;
      if (role[token] === Role.Block && role[token - 1] === Role.LabelColon) {
        placeBrace(support, token, opensUp);
      } else if (flags[token] & ItemFlag.Statement || role[token] === Role.CloseBlock) {
        if (
          breaks[token] === 0 &&
          startsOwnLine(java, token) &&
          !followsCommentOnly(support, token) &&
          opensUp(token)
        ) {
          support.setBreaksBefore(token, 1);
        }
      } else if (kind[token] === Kind.LeftBrace) {
        placeBrace(support, token, opensUp);
      } else if (kind[token] === Kind.Else || kind[token] === Kind.Catch || kind[token] === Kind.Finally) {
        placeClause(support, token);
      }
    }
  },
};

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

function followsCommentOnly({ java, tokens }: JavaFormatSupport, token: number): boolean {
  return java.previousCode(token) < tokens.lineFirst[token];
}

function placementOf(role: Role, settings: Readonly<Settings>): BracePlacement | undefined {
  if (role === Role.TypeBody || role === Role.AnonymousBody) return settings.typeBraces;
  if (role === Role.MethodBody) return settings.methodBraces;
  return role === Role.Block || role === Role.SwitchBody ? settings.blockBraces : undefined;
}

function placeBrace(support: JavaFormatSupport, brace: number, opensUp: (token: number) => boolean): void {
  const { java, tokens, settings } = support;
  const placement = placementOf(java.role(brace), settings);
  if (placement === undefined || (placement === 'keep' && !settings.openUpWithNextLineBraces)) return;
  if (placement === 'sameLine') {
    if (!isTrivia(java.kind(brace - 1))) support.setBreaksBefore(brace, 0);
    return;
  }
  const next = java.nextCode(brace);
  if (next === NONE || support.startsLine(brace)) return;
  const isOpenedNow = tokens.lineFirst[next] === tokens.lineFirst[brace] && startsOwnLine(java, next) && opensUp(brace);
  const wasOpen = tokens.lineFirst[next] !== tokens.lineFirst[brace];
  if (isOpenedNow || (wasOpen && placement === 'nextLine')) support.setBreaksBefore(brace, 1);
}

/** Only after a `}` that starts its line: a short block keeps what follows it. */
function placeClause(support: JavaFormatSupport, keyword: number): void {
  const { java, settings, original } = support;
  const closer = keyword - 1;
  if (java.role(closer) !== Role.CloseBlock || !support.startsLine(closer)) return;
  const kind = java.kind(keyword);
  const setting =
    kind === Kind.Else
      ? settings.elseOnNewLine
      : kind === Kind.Catch
        ? settings.catchOnNewLine
        : settings.finallyOnNewLine;
  if (setting === false) support.setBreaksBefore(keyword, 0);
  const followsItsBrace = !original.startsLine(closer) && support.startsLine(java.parent(closer));
  if ((setting ?? followsItsBrace) && !support.startsLine(keyword)) support.setBreaksBefore(keyword, 1);
}
