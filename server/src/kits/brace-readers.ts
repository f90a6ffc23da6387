import { BraceHighlighter } from '../braces/colours/brace-highlighter.js';
import type { Palette } from '../braces/colours/palette.js';
import { LazyTree } from '../braces/lazy-tree.js';
import type { Lexicon } from '../braces/lexicon.js';
import type { Naming } from '../braces/names/naming.js';
import { findFolds } from '../braces/outline/folds.js';
import { findOccurrences } from '../braces/outline/occurrences.js';
import { findProblems } from '../braces/outline/problems.js';
import type { Syntax } from '../syntax/syntax.js';
import { stepwise, type Steps } from '../util/steps.js';
import type { Kit, OutlineSymbol } from './kit.js';

/** The colours, occurrences, folds, symbols and problems of a brace language's kit. */
export function braceReaders(
  lexicon: Lexicon,
  palette: Palette,
  naming: Naming,
  findSymbols: (tree: LazyTree) => Steps<OutlineSymbol[]>,
): Pick<Kit, 'createHighlighter' | 'occurrences' | 'folds' | 'symbols' | 'problems'> {
  const treeOf = (syntax: Syntax): LazyTree => new LazyTree(syntax, lexicon);
  return {
    createHighlighter: (syntax) => new BraceHighlighter(treeOf(syntax), palette, naming),
    occurrences: stepwise((syntax: Syntax, offset: number) => findOccurrences(treeOf(syntax), naming, offset)),
    folds: stepwise((syntax: Syntax) => findFolds(treeOf(syntax))),
    symbols: stepwise((syntax: Syntax) => findSymbols(treeOf(syntax))),
    problems: stepwise((syntax: Syntax) => findProblems(treeOf(syntax))),
  };
}
