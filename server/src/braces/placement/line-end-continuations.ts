import { isCloser } from '../role.js';
import { Continuations, SEARCH_LIMIT } from './continuation.js';

/** For a language in which a block often follows a list on its last line, as a trailing lambda does. */
export class LineEndContinuations extends Continuations {
  /**
   * A line that starts inside a list that has ended stands for the line on which the list began:
   *
   *     fun test(a: A,
   *              b: B) = runTest {
   *         go()
   */
  override lineOf(token: number): number {
    const { tree, geometry } = this;
    for (let left = SEARCH_LIMIT; left > 0; left--) {
      const first = geometry.lineFirst(token);
      const item = tree.itemOf(token);
      if (first <= item || tree.isInBracket(token)) break;
      const part = tree.links.childToward(item, first);
      const isOwnLine = part === first && !tree.isInBracket(first);
      if (isOwnLine || (isCloser(tree.role(first)) && !tree.isInBracket(part) && tree.parent(first) === part)) break;
      token = tree.isInBracket(part) ? item : part;
    }
    return token;
  }
}
