import { Formatter } from '../../../format/api/formatter.js';
import type { EditorAction } from '../../../settings/editor-manager.js';
import { Syntax } from '../../../syntax/syntax.js';
import { JavaTree } from '../java-tree.js';
import { Kind } from '../kind.js';
import { JAVA } from '../language.js';
import { organizeImports } from './organize-imports.js';

export const ORGANIZE_IMPORTS: EditorAction = {
  name: 'organizeImports',
  description: 'Organize imports',
  group: 'Imports',
  appliesTo({ document, selection }) {
    const syntax = Syntax.of(document, JAVA);
    const token = syntax.tokenAt(selection.start);
    const java = new JavaTree(syntax);
    return token >= 0 && java.kind(java.statementOf(token)) === Kind.Import;
  },
  run({ document, kit }) {
    return organizeImports(Syntax.of(document, JAVA), Formatter.getFormatter(kit).resolveSettings(document).values);
  },
};
