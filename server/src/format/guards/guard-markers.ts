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

/** The markers in the comments of a span of whole tokens. */
export function findMarkers({ document, tokens, language }: Syntax, span: Span): GuardMarker[] {
  const text = document.slice(span.start, span.end);
  const markers: GuardMarker[] = [];
  // Plain searches are many times faster than the pattern, and most texts have no marker.
  if (!text.includes('GEN-') && !text.includes(':o')) return markers;
  MARKER.lastIndex = 0;
  for (let match; (match = MARKER.exec(text));) {
    const start = span.start + match.index;
    const token = tokens.indexAt(start);
    tokens.reach(token);
    if (!language.isComment(tokens.kind[token]) || span.start + MARKER.lastIndex > tokens.end(token)) continue;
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
