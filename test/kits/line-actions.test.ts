import { expect, it } from 'vitest';
import { afterAction } from '../support/actions.js';

const options = { indentSize: 2, tabWidth: 2 };

it.each([
  ['shiftRight', 'java', '«a;\n\n b;\n»c;', '  a;\n\n   b;\nc;'],
  ['shiftLeft', 'java', '   a‸;\n  b;', ' a;\n  b;'],
  ['insertTab', 'plaintext', 'a‸b', 'a b'],
  ['insertTab', 'plaintext', '«a\nb»', '  a\n  b'],
  ['reindentLines', 'java', 'class A {\n«int a=1;»\nint b;\n}', 'class A {\n  int a=1;\nint b;\n}'],
  ['reindentLines', 'java', 'class A {\n‸\n}', 'class A {\n  \n}'],
  ['reindentLines', 'plaintext', '«a\n   b\n c»', 'a\n   b\n c'],
  ['toggleLineComment', 'plaintext', '‸a', 'a'],
  ['toggleLineComment', 'java', '«  //a;\n  //  b;»', '  a;\n   b;'],
  ['toggleLineComment', 'xml', '«<a>\n<!-- b -->\n</a>»', '<!-- <a> -->\n<!-- b -->\n<!-- </a> -->'],
  ['toggleLineComment', 'xml', '‸<!-- a --><b/><!-- c -->', '<!-- a --><b/><!-- c -->'],
])('%s in %s: %j', (name, kit, before, after) => expect(afterAction(name, before, kit, { options })).toBe(after));

it.each([
  ['java', '  a;\r\n\r\n    b;', '  // a;\r\n\r\n  //   b;'],
  ['java', '// a\nb;', '// // a\n// b;'],
  ['java', '/// Doc', '// /// Doc'],
  ['java', '  ', '  // '],
  ['xml', ' <a/> \n  <b/>', ' <!-- <a/> --> \n <!--  <b/> -->'],
  ['xml', '', '<!--  -->'],
])('toggles comments in %s there and back: %j', (kit, plain, commented) => {
  expect(afterAction('toggleLineComment', `«${plain}»`, kit)).toBe(commented);
  expect(afterAction('toggleLineComment', `«${commented}»`, kit)).toBe(plain);
});

it.each(['shiftLeft', 'shiftRight', 'insertTab', 'toggleLineComment', 'reindentLines'])(
  '%s spares guarded lines',
  (name) => {
    const guarded = ' // @formatter:off\n int b;\n // @formatter:on\n';
    const after = afterAction(name, `class A {\n« int a;\n${guarded}»}`, 'java');
    expect(after).toBe(`class A {\n${name === 'reindentLines' ? '    ' : ' '}int a;\n${guarded}}`);
  },
);
