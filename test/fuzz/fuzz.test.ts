import { describe, expect, it } from 'vitest';
import { FormatSupport } from '../../server/src/format/chain/format-support.js';
import { JsonFormatter } from '../../server/src/kits/json/formatter.js';
import { JSON_KIT } from '../../server/src/kits/json/kit.js';
import { faultOf } from './checks.js';
import { fuzz } from './fuzz.js';
import { ALL_KITS, inputsFor } from './inputs.js';

const SEED = 1;
const shortRun = (kit) => fuzz(kit, inputsFor(kit), SEED, (played) => played < 300);

it.each(ALL_KITS)('finds no fault in a short run on $id', (kit) => {
  expect([...shortRun(kit)]).toEqual([]);
});

describe('with a faulty layer', () => {
  function kitWith(change) {
    const formatter = new JsonFormatter('json');
    formatter.addFormatLayer({ name: 'faulty', format: (writer) => change(new FormatSupport(writer)) });
    return { ...JSON_KIT, formatter };
  }
  const checksFailedBy = (change) => [...shortRun(kitWith(change))].map(({ check }) => check);

  it('notices changed tokens and what a keystroke adds', () => {
    const checks = checksFailedBy((support) => support.setImage(support.last, `${support.imageOf(support.last)}x`));
    expect(checks).toEqual(expect.arrayContaining(['tokens are unchanged', 'a keystroke adds only what it may']));
  });

  it('notices a second run that changes something', () => {
    const checks = checksFailedBy((support) => support.setIndent(0, support.tokens.blanks[0] + 1));
    expect(checks).toContain('a second run changes nothing');
  });

  it('shrinks the input of a throw to its cause', () => {
    const kit = kitWith(({ writer }) => {
      if (writer.document.getText().includes('[')) throw new Error('A bracket.');
    });
    const [{ check, trial }] = shortRun(kit);
    expect({ check, trial }).toEqual({ check: 'no throw', trial: { text: '[', options: {}, steps: [] } });
  });

  it('interrupts a hang', () => {
    const kit = kitWith((support) => {
      while (support.first >= 0);
    });
    expect(faultOf(kit, { text: '1', options: {}, steps: [] }, 50)?.check).toBe('no hang');
  });
});

it.each([
  ['java', 't\n//\n//@formatter:off\ni', {}],
  [
    'java',
    '@A({\n\t@B( a="x", c = @C(n="y") ),\n\t@B( a="x", c = @C(n = "y"))}\n)\nclass A {\n\t@D(n = "z", j = @J(n = "i"))\n}',
    {},
  ],
  ['json', '{\t{\n\t"\n}\n""\n  {', { indentSize: 2 }],
  ['json', '{\t{\n\t"\n}\n""\n  {}}', { indentSize: 2 }],
  ['json', '[\n{\n 1\n}[\n{\n 2', {}],
  ['xml', '<!--<-->\n <!---->\n  <!---->\n <!--', {}],
  ['java', '{\n    {\n        st(now,\nnew(){\n                  n\n              })}\n}', {}],
  ['java', '{\n    n=(\n      ,\n      2)\n     .\n    int(\n      3)\n       ;\n}', {}],
  ['java', '{\nt={run(){\nfor(;;)non-sealed}', {}],
  ['json', '[\n{\n 1}[\n{\n 3}}]', {}],
  ['html', '<p>\n<!--\t-->\n <div', {}],
  ['kotlin', '(\n  (\n""))', {}],
  ['kotlin', '{\n  a{\n     ()\nl}=\n      ()\n}', { indentSize: 2 }],
  ['kotlin', 'o-(g. 0//\n        //\n', {}],
  ['groovy', "{\n    @{(n:())\n        (a:,b:,c:3)\n(c: '')\n}\n}", {}],
  ['groovy', '//\n default->', {}],
  ['xml', '<a>\n\t<b>\n    \t<c>\n    \t\t<d/>\n    \t</c>\n\t    <e/>\n\t    <e/>\n\t    <e/>\n', {}],
  ['java', '{\n\t{\n\t\t\t(\n\t\t\t\t  )\n\t}\n}', { indentSize: 2 }],
  ['xml', 'o\n         <e\n    <a/>\t<!---->\n         <!--', { indentSize: 4, tabWidth: 4, useTabs: true }],
  ['json', '{\n""*\n t}\n""{\n//}\n  , 6.10],\n', {}],
  ['kotlin', '({}\n {\n)', {}],
  ['groovy', '\\ ', { insertFinalNewline: true }],
  ['java', '{o()}p();\nf (a) {\no()}\np();', {}],
  ['html', '--- ', { insertFinalNewline: true }],
  [
    'java',
    'class A {\n    void f() {\n        theFirstOne(  a,\n                    b);\n        theFirstOne(a,\n                    b);\n        theLongestOfAll(  a,\n                        b);\n        theLongestOfAll(a,\n                     b);\n        x = 1;\n        x = 1;\n        x = 1;\n    }\n}\n',
    {},
  ],
  ['java', '{\n  a\n\t (\n          ,\n          ,\n          4)\n(\n 1)}', {}],
  ['xml', '<q><b/><i   x></q\n<q><b/><i   x', {}],
  ['xml', '>\n    <b\n   <!-- <d-->\n\n        ', {}],
])('holds still on %s that a long run found: %j', (id, text, options) => {
  const kit = ALL_KITS.find((kit) => kit.id === id);
  expect(faultOf(kit, { text, options, steps: [] })).toBeUndefined();
});

it('holds still on JSON with tabs whose brackets do not balance', () => {
  const kit = ALL_KITS.find(({ id }) => id === 'json');
  const steps = [
    { action: 'range', start: 9, length: 137, text: '' },
    { action: 'edit', start: 0, length: 9, text: '@' },
  ];
  expect(faultOf(kit, { text: '\t[\n\t\t1]\n}\n  "":{\n1', options: { indentSize: 2 }, steps })).toBeUndefined();
});

// The fuzzer's own inputs are short.
it.each([
  [
    'a closer that parts from its body',
    'class A {\n    void f() {\n        start(now,\nnew Task() {\n                  int n;\n              });\n    }\n}',
  ],
  [
    'ragged lines that only seem laid out',
    'class A {\n    void f() {\n          go(\n           a(b,\n            c));\n                 go(\n                  a(b,\n  c));\n    v\n             .p()\n                   .q();\n         go(a,\n             b,\n c);\ngo(\n                a(b,\n                  c));\n    }\n}',
  ],
  ['a label before a wrapped call', '{\n\t/**/{\n\t\tpl:ot(\n\t\t     1)}\n}', { indentSize: 2 }],
  [
    'a list in an annotation that becomes tabbed',
    '@s({\n    s\n  /\r  s})',
    { indentSize: 4, tabWidth: 4, useTabs: true },
  ],
  [
    'continuation lines that become a habit',
    `class A {\n    void f() {\n        go(\n${'        "a" +\n'.repeat(5)}        "b"\n        );\n    }\n}`,
  ],
  [
    'case labels that become a habit',
    `class A {\n    void f() {\n${['case 1:\n        case 2:', '    default:', 'case 3:', '  default:'].map((labels) => `        switch (a) {\n        ${labels}\n        }\n`).join('')}    }\n}`,
  ],
])('holds still on %s in a long document', (_, text, options = {}) => {
  const long = `${text}\nclass Z {\n    int[] z = {${'1, '.repeat(1000)}1};\n}\n`;
  const kit = ALL_KITS.find(({ id }) => id === 'java');
  expect(faultOf(kit, { text: long, options, steps: [] })).toBeUndefined();
});
