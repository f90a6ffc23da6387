import type { Settings } from '../../settings/schema.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import { LINE_END } from '../engine/whitespace.js';

const MARKER = /\/\/GEN-(BEGIN|END|FIRST|LAST|HEADEREND|HEADER|LINE):|(@formatter|spotless):(off|on)\b/g;

const CLOSERS: Readonly<Record<string, string>> = { BEGIN: 'END', FIRST: 'LAST', HEADER: 'END' };

/** A `//GEN-TAG:name`, or a `name:off` or `name:on`. */
export interface GuardMarker extends Span {
  tag: string;
  name: string;
}

/** A marker that guards nothing. */
export interface MarkerProblem extends Span {
  message: string;
  severity: 'warning';
}

/** What a document's markers guard. Each span runs from marker to marker, and stands for its whole lines. */
interface Pairing {
  generated: Span[];
  switchedOff: Span[];
  /** Whether an `off` has no `on`. */
  endless: boolean;
  problems: MarkerProblem[];
}

/** A project's own texts for `@formatter:off` and `@formatter:on`. */
export interface SwitchTags {
  readonly off: string;
  readonly on: string;
}

const USUAL_TAGS: SwitchTags = { off: '@formatter:off', on: '@formatter:on' };

/** The name under which a project's own tags pair up. */
const OWN_TAGS = 'project';

/** Nothing if the settings name no tags but the usual ones. */
export function switchTagsOf({ formatterOffTag, formatterOnTag }: Readonly<Settings>): SwitchTags | undefined {
  const tags = { off: formatterOffTag || USUAL_TAGS.off, on: formatterOnTag || USUAL_TAGS.on };
  return tags.off === USUAL_TAGS.off && tags.on === USUAL_TAGS.on ? undefined : tags;
}

/** The markers in the comments of a span of whole tokens, in order. */
export function findMarkers(syntax: Syntax, span: Span, tags?: SwitchTags): GuardMarker[] {
  const usual = findUsualMarkers(syntax, span);
  return tags ? [...usual, ...findTags(syntax, span, tags)].sort((a, b) => a.start - b.start) : usual;
}

function findTags(syntax: Syntax, span: Span, { off, on }: SwitchTags): GuardMarker[] {
  // One tag may be the start of the other, as `fmt` is of `fmt-on`.
  const longestFirst = [off, on].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map((tag) => tag.replace(/\W/g, '\\$&')).join('|'), 'g');
  return [...syntax.document.slice(span.start, span.end).matchAll(pattern)]
    .map(({ 0: text, index }) => {
      const start = span.start + index;
      return { start, end: start + text.length, tag: text === off ? 'off' : 'on', name: OWN_TAGS };
    })
    .filter(({ start, end }) => commentAround(syntax, start, end) !== undefined);
}

function commentAround({ tokens, language }: Syntax, start: number, end: number): number | undefined {
  const token = tokens.indexAt(start);
  tokens.reach(token);
  return language.isComment(tokens.kind[token]) && end <= tokens.end(token) ? token : undefined;
}

function findUsualMarkers(syntax: Syntax, span: Span): GuardMarker[] {
  const { document, tokens } = syntax;
  const text = document.slice(span.start, span.end);
  const markers: GuardMarker[] = [];
  // Plain searches are many times faster than the pattern, and most texts have no marker.
  if (!text.includes('GEN-') && !text.includes(':o')) return markers;
  MARKER.lastIndex = 0;
  for (let match; (match = MARKER.exec(text));) {
    const start = span.start + match.index;
    const token = commentAround(syntax, start, span.start + MARKER.lastIndex);
    if (token === undefined) continue;
    const [opening, generatedTag, tool, state] = match;
    if (tool) {
      markers.push({ start, end: start + opening.length, tag: state, name: tool });
    } else {
      const [rest] = text.slice(MARKER.lastIndex, tokens.end(token) - span.start).split(LINE_END, 1);
      const name = rest.trimEnd();
      markers.push({ start, end: start + opening.length + name.length, tag: generatedTag, name });
    }
  }
  return markers;
}

/** Pairs all the markers of a text of `length` characters. */
export function pairMarkers(markers: readonly GuardMarker[], length: number): Pairing {
  const isSwitch = ({ tag }: GuardMarker): boolean => tag === 'off' || tag === 'on';
  return { ...pairGenerated(markers.filter((m) => !isSwitch(m))), ...pairSwitches(markers.filter(isSwitch), length) };
}

function pairSwitches(markers: readonly GuardMarker[], length: number): Pick<Pairing, 'switchedOff' | 'endless'> {
  const switchedOff: Span[] = [];
  const offSince = new Map<string, number>();
  for (const { tag, name, start, end } of markers) {
    const since = offSince.get(name);
    if (tag === 'off') {
      offSince.set(name, since ?? start);
    } else if (since !== undefined) {
      switchedOff.push({ start: since, end });
      offSince.delete(name);
    }
  }
  for (const start of offSince.values()) switchedOff.push({ start, end: length });
  return { switchedOff, endless: offSince.size > 0 };
}

/** Sections do not nest: an opener replaces the pending one, and a closer that does not match discards it. */
function pairGenerated(markers: readonly GuardMarker[]): Pick<Pairing, 'generated' | 'problems'> {
  const generated: Span[] = [];
  const unpaired: GuardMarker[] = [];
  /** The opener, then the ends of its header. */
  let pending: GuardMarker[] = [];
  for (const marker of markers) {
    const opener = pending.at(0);
    const belongs = opener?.name === marker.name;
    if (marker.tag === 'LINE') {
      generated.push(marker);
    } else if (belongs && marker.tag === 'HEADEREND' && opener.tag !== 'BEGIN') {
      pending.push(marker);
    } else if (belongs && marker.tag === CLOSERS[opener.tag]) {
      if (opener.tag === 'BEGIN') generated.push({ start: opener.start, end: marker.end });
      else generated.push({ start: opener.start, end: pending[pending.length - 1].end }, marker);
      pending = [];
    } else {
      unpaired.push(...pending.splice(0));
      (marker.tag in CLOSERS ? pending : unpaired).push(marker);
    }
  }
  return { generated, problems: [...unpaired, ...pending].map(problemOf) };
}

function problemOf({ start, end, tag, name }: GuardMarker): MarkerProblem {
  const partner = tag === 'HEADEREND' ? 'FIRST and GEN-LAST' : (CLOSERS[tag] ?? (tag === 'END' ? 'BEGIN' : 'FIRST'));
  const message = `GEN-${tag}:${name} has no matching GEN-${partner}, so it guards nothing.`;
  return { start, end, message, severity: 'warning' };
}
