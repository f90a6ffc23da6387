import { Kind } from '../kind.js';
import { body, condition, Edges } from './blocks.js';
import type { Walker } from './walker.js';

/** An `if` with all its `else` branches. Only a lone `if` may be `{}`. */
export function ifChain(w: Walker): void {
  const { kind, next } = w.code;
  w.open();
  for (let isFirst = true; ; isFirst = false) {
    w.take();
    condition(w);
    const hasElse = w.kind === Kind.LeftBrace && kind[next[w.at]] === Kind.Else;
    const edges = hasElse ? Edges.BlankAtEnd : isFirst ? Edges.Collapses : Edges.Plain;
    const wasBlock = body(w, Edges.BlankAtStart | edges);
    if (w.kind !== Kind.Else) break;
    if (wasBlock) w.space();
    else w.hardLine();
    w.take();
    if (kind[w.at] !== Kind.If) {
      body(w, Edges.BlankAtStart);
      break;
    }
    w.space();
  }
  w.close();
}
