import { describe, expect, it } from 'vitest';
import { GROOVY_KIT } from '../../../server/src/kits/groovy/groovy-kit.js';
import { readersOf } from './support.js';

const { colours, outline, folds, problems, occurrences } = readersOf(GROOVY_KIT);

describe('colours', () => {
  it.each([
    ['size', 'def f(size) { size + 1 }', 'parameter.declaration parameter'],
    ['b', 'all.each { final A a, b -> b }', 'parameter.declaration parameter'],
    ['n', 'def f() { final n = 1; "${n} $n" }', 'variable.declaration.readonly variable.readonly variable.readonly'],
    ['n', 'def f() { def (m, n) = g(); n }', 'variable.declaration variable'],
    ['n', 'for (n in all) say n', 'variable.declaration variable'],
    ['n', "def n = 1; '$n'", 'variable.declaration'],
    ['n', 'def n = 1; x = /a${n}/', 'variable.declaration variable'],
    ['MAX', 'class A { static MAX; int f() { MAX } }', 'property.declaration.static property.static'],
    ['n', 'class A { final n }\ndef a = new A()\na.n', 'property.declaration.readonly property.readonly'],
    ['Fed', 'trait Fed {}\nclass A implements Fed {}', 'interface.declaration interface'],
    ['sh', "sh 'make'", 'method'],
    ['steps', 'steps { }', 'method'],
    ['name', "publish name: 'a'", 'parameter'],
    ['it', 'all.each { it }', 'parameter'],
    ['in', 'a in b; c.in; [in: 1]', 'keyword property parameter'],
    ['as', 'a as B', 'keyword'],
    ['def', 'def a', 'keyword'],
    ['\\d', 'a = ~/\\d+/', 'regexp'],
    ['/', 'a = b / c / d', 'operator operator'],
    ['Grab', "@Grab('a:b:1')\nimport a.B", 'decorator'],
  ])('of %s in %j', (word, text, expected) => expect(colours(word, text)).toBe(expected));
});

describe('the outline', () => {
  it('shows the tasks and blocks of a Gradle script', () => {
    const script = `
      plugins { id 'java' }
      version = '1'
      task hello { doLast { println 'hi' } }
      task copyDocs(type: Copy) { into 'docs' }
      subprojects {
        tasks.register('feed', Copy) { from task }
      }
      tasks.withType(Test).configureEach { maxHeapSize = '1g' }
      def helper(a) { a }`;
    expect(outline(script)).toEqual([
      'object plugins',
      'function hello · task',
      'function copyDocs · task',
      'object subprojects',
      '  function feed · task',
      'object tasks.withType(Test).configureEach',
      'method helper · (a)',
    ]);
  });

  it('shows the stages of a pipeline', () => {
    const pipeline = `
      pipeline {
        stages {
          stage('Build') { steps { sh 'make' } }
          stage("Test") { parallel { stage(name: 'Unit') { } } }
        }
      }`;
    expect(outline(pipeline)).toEqual([
      'object pipeline',
      '  function Build · stage',
      '  function Test · stage',
      '    function Unit · stage',
    ]);
  });

  it('shows members and feature methods', () => {
    const specification = `
      package barn
      class BarnSpec extends Specification {
        @Shared Barn barn
        def "holds #n goats"() { expect: barn }
        BarnSpec() {}
      }`;
    expect(outline(specification)).toEqual([
      'package barn',
      'class BarnSpec',
      '  field barn · Barn',
      '  method holds #n goats · ()',
      '  constructor BarnSpec · ()',
    ]);
  });
});

it('folds closures, lists and strings', () => {
  expect(folds("node {\n}\na = [\n1]\nsh '''\nx'''\nb = [1]")).toEqual(['{\n}', '[\n1]', "'''\nx'''"]);
});

it.each([
  ["node { sh '}' + /{/ }", []],
  ["sh 'make\n", ['3: This string is not closed.']],
  ["sh '''\nmake", ['3: This multi-line string is not closed.']],
  ["sh '''a'''\nsh '''b'''\nsh 'c", ['25: This string is not closed.']],
  ["sh '''\na\nsh '''\nb\n'''.trim()", ['3: This multi-line string is not closed.']],
  ['a = /b', ['4: This slashy string is not closed.']],
])('finds the problems of %j', (text, expected) => expect(problems(text)).toEqual(expected));

it('finds the brace that is not closed', () => {
  expect(problems("node {\n  stage('a') {\n    sh 'b'\n}\n")).toEqual([expect.stringMatching(/^20: /)]);
});

it('finds occurrences in their scope, and in templates', () => {
  expect(occurrences('def f(‸a) { "$a" + a }\ndef g(a) { a }')).toBe('def f(•a) { "$•a" + •a }\ndef g(a) { a }');
});
