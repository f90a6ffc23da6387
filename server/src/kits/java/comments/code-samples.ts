import { Part, type Piece } from './javadoc-piece.js';

const PRE = /^<pre/i;
const CODE_TAG_ALONE = /^[ \t]*\{@code$/;
const LINE_END: Piece = { part: Part.LineEnd, text: '' };

/** Gives each `<pre>{@code` and its `}</pre>` a line of their own, and moves the code between them to the margin. */
export function unindentCodeSamples(pieces: Piece[]): Piece[] {
  if (!pieces.some(({ part }) => part === Part.BlockStart)) return pieces;
  const result: Piece[] = [];
  for (let at = 0; at < pieces.length;) {
    const piece = pieces[at++];
    result.push(piece);
    if (piece.part !== Part.BlockStart || !PRE.test(piece.text)) continue;
    let tag = at;
    while (pieces[tag].part === Part.LineEnd) tag++;
    if (pieces[tag].part !== Part.Verbatim || !CODE_TAG_ALONE.test(pieces[tag].text)) continue;
    for (at = tag + 1; at < pieces.length && pieces[at].part !== Part.BlockEnd;) at++;
    result.push(verbatim('{@code'), LINE_END);
    addSample(result, pieces.slice(tag + 1, at));
  }
  return result;
}

function addSample(result: Piece[], sample: Piece[]): void {
  const isText = ({ part }: Piece): boolean => part !== Part.LineEnd;
  const code = sample.slice(Math.max(0, sample.findIndex(isText)), sample.findLastIndex(isText) + 1);
  const last = code.at(-1);
  const endsInBrace = last?.part === Part.Verbatim && last.text.endsWith('}');
  if (endsInBrace) {
    code.pop();
    if (last.text !== '}') code.push(verbatim(last.text.slice(0, -1)), LINE_END);
  }
  let margin = Infinity;
  for (const { part, text } of code) {
    const indent = part === Part.Verbatim ? text.search(/[^ ]/) : -1;
    if (indent >= 0) margin = Math.min(margin, indent);
  }
  for (const piece of code) {
    result.push(
      piece.part === Part.Verbatim && piece.text.length > margin ? verbatim(piece.text.slice(margin)) : piece,
    );
  }
  result.push(endsInBrace ? verbatim('}') : LINE_END);
}

function verbatim(text: string): Piece {
  return { part: Part.Verbatim, text };
}
