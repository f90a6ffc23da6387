import { BraceTree } from '../../braces/brace-tree.js';
import type { Syntax } from '../../syntax/syntax.js';
import { JAVA_CLASSES } from '../../braces/java-family/token-classes.js';

/** The tree of a Java file. */
export class JavaTree extends BraceTree {
  constructor(syntax: Syntax, readableTo?: number) {
    super(syntax, JAVA_CLASSES, readableTo);
  }
}
