import { stripVTControlCharacters } from 'node:util';
import { parse, type DefaultTreeAdapterTypes } from 'parse5';
import { describe, expect, it } from 'vitest';
import { project } from './command.js';

type Node = DefaultTreeAdapterTypes.Node;

const descendants = (node: Node): Node[] => [
  node,
  ...('childNodes' in node ? node.childNodes.flatMap(descendants) : []),
];
const textOf = (node: Node) =>
  descendants(node)
    .map((part) => ('value' in part ? part.value : ''))
    .join('');

describe('highlight', () => {
  it('colours each line by itself and keeps the text', () => {
    const source = '/* a\n b */\nclass A { String s = "$&"; }\n';
    const { status, stdout } = project({ 'A.java': source.replaceAll('\n', '\r\n') }).run('highlight', 'A.java');
    expect(status).toBe(0);
    expect(stdout).toContain('\x1b[90m/* a\x1b[0m\n\x1b[90m b */\x1b[0m\n\x1b[35mclass\x1b[0m');
    expect(stripVTControlCharacters(stdout)).toBe(source);
  });

  it('shows control characters and does not send them', () => {
    const { stdout } = project({ 'A.java': '// \x1b]0;title\x07 \x9b2J \b \u202e\n' }).run('highlight', 'A.java');
    expect(stdout).toBe('\x1b[90m// ␛]0;title␇ <U+009B>2J ␈ <U+202E>\x1b[0m\n');
  });

  it('makes a page in which the source and its name stay text', () => {
    const source = '\nclass A { String s = "</code></pre><script>alert(1)</script>&amp;"; } // <img src=x>\n';
    const { stdout } = project({ 'a&amp;b.java': source }).run('highlight', '--html', 'a&amp;b.java');
    const nodes = descendants(parse(stdout));
    const named = (name: string) => nodes.filter(({ nodeName }) => nodeName === name);
    expect(named('pre').map(textOf)).toEqual([source]);
    expect(named('title').map(textOf)).toEqual(['a&amp;b.java']);
    expect([...named('script'), ...named('img')]).toEqual([]);
    expect(stdout).toContain('<span class="keyword">class</span>');
  });

  it('needs to know a legacy encoding that could be one of several', () => {
    const { run } = project({ 'A.java': Buffer.from('// \xd6\xd0\xce\xc4\n', 'latin1') });
    expect(run('highlight', 'A.java')).toMatchObject({ status: 2, stderr: expect.stringContaining('--encoding') });
    expect(run('highlight', '--encoding', 'gbk', 'A.java').stdout).toContain('// 中文');
  });
});
