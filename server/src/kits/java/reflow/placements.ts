import { isCloser } from '../../../braces/role.js';
import { placementWatcherOf } from '../../../format/engine/placement-watch.js';
import { Gap } from '../../../format/reflow/printer.js';
import type { Syntax } from '../../../syntax/syntax.js';
import { NONE } from '../../../braces/brace-tree.js';
import { JavaTree } from '../java-tree.js';

/** Tells `explain`, if it is listening, why each line that the printer has started stands where it does. */
export function reportPlacements(syntax: Syntax, gaps: Uint8Array): void {
  const watcher = placementWatcherOf(syntax);
  if (!watcher) return;
  const tree = new JavaTree(syntax);
  for (let token = 0; token < gaps.length; token++) {
    if (gaps[token] === Gap.Unplaced) continue;
    const code = tree.isTrivia(token) && tree.nextCode(token) !== NONE ? tree.nextCode(token) : token;
    const statement = tree.statementOf(code);
    if (token > 0 && gaps[token] !== Gap.NewLine) {
      watcher(token, { rule: 'the style joins it to the line above', anchor: token - 1, setting: 'style' });
    } else if (statement === code) {
      watcher(token, { rule: 'the style indents it in its block', anchor: tree.blockOf(code), setting: 'style' });
    } else if (isCloser(tree.role(code))) {
      watcher(token, { rule: 'the style closes a bracket here', anchor: tree.parent(code), setting: 'style' });
    } else {
      watcher(token, { rule: 'the style breaks its statement here', anchor: statement, setting: 'style' });
    }
  }
}
