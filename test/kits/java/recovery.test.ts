import { expect, it } from 'vitest';
import { JAVA } from '../../../server/src/kits/java/language.js';
import { Syntax } from '../../../server/src/syntax/syntax.js';
import { EditorDocument } from '../../../server/src/text/editor-document.js';
import { syntaxDifference } from '../../fuzz/snapshot.js';

it('takes back a guessed block end when the braces balance, also after an edit in the next member', () => {
  const text = 'class A {\n  void f() {\n  private int a = 1 + 2 + 3;\n  int b;\n  int c;\n}\n';
  const document = new EditorDocument(text);
  const syntax = Syntax.of(document, JAVA);
  syntax.parseTo();
  document.insert(text.indexOf('3'), '4');
  syntax.parseTo();
  document.insert(document.length, '}');
  expect(syntaxDifference(syntax, Syntax.of(new EditorDocument(document.getText()), JAVA))).toBeUndefined();
});
