import { isDeepStrictEqual } from 'node:util';
import { Script, createContext } from 'node:vm';
import { DocumentColours } from '../../server/src/kits/document-colours.js';
import type { Kit } from '../../server/src/kits/kit.js';
import { Syntax } from '../../server/src/syntax/syntax.js';
import { applyEdits } from '../../server/src/text/edit.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { syntaxDifference, tokensOf } from './snapshot.js';
import type { Trial } from './trial.js';

/** The promise that a trial broke, and how. */
interface Fault {
  check: string;
  detail: string;
}

/** A trial takes milliseconds, so this much is a hang even on a busy machine. */
const HANG_MS = 20_000;
/** Enter may continue a comment or the margin of a raw string, and split a string, in parentheses if a method is called on it. */
const ADDED_BY_ENTER = /^[*/"'+()|$]*$/;

const context = createContext({});
const PLAY = new Script('play()');

class BrokenPromise extends Error {
  constructor(readonly fault: Fault) {
    super(fault.check);
  }
}

/** Plays a trial and returns the first fault. */
export function faultOf(kit: Kit, trial: Trial, hangMs = HANG_MS): Fault | undefined {
  try {
    // Only a script's timeout can interrupt a synchronous loop.
    context.play = () => new Player(kit, trial).play();
    PLAY.runInContext(context, { timeout: hangMs });
    return undefined;
  } catch (error) {
    if (error instanceof BrokenPromise) return error.fault;
    if (error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { check: 'no hang', detail: error.message };
    return error.name === 'LimitError' ? undefined : { check: 'no throw', detail: (error.cause ?? error).stack };
  }
}

function demand(holds, check, detail) {
  if (!holds) throw new BrokenPromise({ check, detail: JSON.stringify(detail) });
}

const inkOf = (text) => text.replace(/[ \t\f\r\n]+/g, '');
const highlightsIn = (colours, { start, end }) => (start < end ? [...colours.bag.getHighlights(start, end)] : []);

class Player {
  private readonly document: EditorDocument;
  private readonly colours: DocumentColours;

  constructor(
    private readonly kit: Kit,
    private readonly trial: Trial,
  ) {
    this.document = new EditorDocument(trial.text);
    this.colours = new DocumentColours(this.document, kit);
  }

  play() {
    const { document } = this;
    // Half of the trials start from a document that is only partly read.
    if (document.length % 2 === 0) this.colours.refresh();
    for (const { action, text, ...step } of this.trial.steps) {
      const start = Math.min(step.start, document.length);
      const end = Math.min(start + step.length, document.length);
      if (action === 'edit') document.replace(start, end, text);
      else if (action === 'type') this.type(start, text);
      else if (action === 'range') this.formatRange({ start, end });
      else if (action === 'colours') this.compareColours({ start, end });
      else this.compareSyntax(start >> 2);
    }
    this.compareSyntax(Infinity);
    this.compareColours({ start: 0, end: document.length });
    this.readOutline();
    this.formatTwice();
  }

  private syntaxOf(document) {
    return Syntax.of(document, this.kit.formatter.language);
  }

  private fresh() {
    return new EditorDocument(this.document.getText());
  }

  private compareSyntax(count) {
    const difference = syntaxDifference(this.syntaxOf(this.document), this.syntaxOf(this.fresh()), count);
    demand(!difference, 'incremental syntax equals fresh', difference);
  }

  private compareColours(span) {
    const fresh = new DocumentColours(this.fresh(), this.kit);
    fresh.refresh();
    this.colours.refresh(span);
    const [got, wanted] = [highlightsIn(this.colours, span), highlightsIn(fresh, span)];
    const at = (got.length > wanted.length ? got : wanted).findIndex((_, i) => !isDeepStrictEqual(got[i], wanted[i]));
    demand(at < 0, 'incremental colours equal fresh', { got: got[at], wanted: wanted[at] });
  }

  private readOutline() {
    const { kit, document } = this;
    const syntax = this.syntaxOf(document);
    const checkWithin = (outer, { start, end, nameSpan = undefined, children = [] }) => {
      demand(outer.start <= start && start <= end && end <= outer.end, 'spans nest', { outer, start, end });
      for (const inner of nameSpan ? [nameSpan, ...children] : children) checkWithin({ start, end }, inner);
    };
    const middle = document.length >> 1;
    const answers = [
      kit.folds?.(syntax),
      kit.symbols?.(syntax),
      kit.problems?.(syntax),
      kit.occurrences?.(syntax, middle),
    ];
    for (const span of answers.flatMap((answer) => answer ?? [])) checkWithin({ start: 0, end: document.length }, span);
  }

  private type(at, key) {
    const { document, trial } = this;
    // A cursor is never between the halves of a line end.
    if (document.charCodeAt(at - 1) === 13 && document.charCodeAt(at) === 10) at--;
    const typed = key === '\n' ? document.eol : key;
    document.insert(at, typed);
    const before = document.getText();
    const { lineCount } = document;
    const keystroke = { text: key, caret: at + typed.length };
    const edits = this.kit.formatter.getTypingEdits(document, keystroke, trial.options);
    document.applyEdits(edits);
    const added = addedInk(inkOf(before), inkOf(document.getText()));
    const isAllowed = added === '' || (key === '\n' && added !== undefined && ADDED_BY_ENTER.test(added));
    const keepsLines = document.lineCount === lineCount || (added !== '' && document.lineCount > lineCount);
    demand(isAllowed && keepsLines, 'a keystroke adds only what it may', { before, edits });
    // A slash that ends a comment takes back the blanks before it, and may change no token besides.
    const closed = key === '/' && edits.length > 0 && before.slice(0, at).replace(/\*[ \t]+$/, '*');
    const expected = closed ? closed + before.slice(at) : before;
    if (added === '') this.compareTokens(expected, document.getText());
  }

  private formatRange(range) {
    const { document } = this;
    const before = document.getText();
    const from = document.lineStart(document.lineAt(range.start));
    const to = document.lineEnd(document.lineAt(range.end));
    const edits = this.editsFor({ ranges: [range] });
    const staysInside = edits.every(({ start, end }) => start >= from && end <= to);
    demand(staysInside, 'a range stays in its range', { before, edits });
    document.applyEdits(edits);
    this.compareTokens(before, document.getText());
  }

  private formatTwice() {
    const { document } = this;
    const before = document.getText();
    document.applyEdits(this.editsFor({}));
    const once = document.getText();
    this.compareTokens(before, once);
    const twice = applyEdits(once, this.editsFor({}));
    demand(twice === once, 'a second run changes nothing', { once, twice });
  }

  private editsFor(request) {
    const [got, wanted] = [this.document, this.fresh()].map((document) =>
      this.kit.formatter.getEdits(document, { ...request, options: this.trial.options }),
    );
    demand(isDeepStrictEqual(got, wanted), 'incremental formatting equals fresh', { got, wanted });
    return got;
  }

  private compareTokens(before, after) {
    if (before === after) return;
    const [old, now] = [before, after].map((text) => tokensOf(this.syntaxOf(new EditorDocument(text))));
    const at = old.findIndex((token, i) => token !== now[i]);
    demand(at < 0, 'tokens are unchanged', { was: old[at], is: now[at], after });
  }
}

/** The characters that `after` has besides those of `before`, or undefined if it has lost any. */
function addedInk(before, after) {
  let added = '';
  let kept = 0;
  for (let i = 0; i < after.length; i++) {
    if (after[i] === before[kept]) kept++;
    else added += after[i];
  }
  return kept === before.length ? added : undefined;
}
