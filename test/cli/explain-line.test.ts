import { describe, expect, it } from 'vitest';
import { project } from './command.js';

const CART = `class Cart {
  void f() {
    items.stream()
    .map(Item::price);
    send(first,
         second);
    /* a
       b */

  }
}
`;

function explained(line, files = {}) {
  const { status, stdout, stderr } = project({ 'Cart.java': CART, ...files }).run(
    'explain',
    'Cart.java',
    '--line',
    line,
  );
  return {
    status,
    stderr,
    ...Object.fromEntries(stdout.split('\n').map((row) => [row.slice(0, 12).trim(), row.slice(12)])),
  };
}

describe('explain --line', () => {
  it('names the rule, the line that it hangs from, and the habit that gave the width', () => {
    expect(explained('3')).toMatchObject({
      indent: '4, as it is',
      rule: 'a statement or member: from the start of its statement',
      'hangs from': '2: void f() {',
      width: 'indentSize = 2 (learned from the file)',
    });
  });

  it('gives the width that an unset setting stands for', () => {
    expect(explained('4')).toMatchObject({
      indent: '8, from 4',
      'hangs from': '3: items.stream()',
      width: 'chainIndent = unset, so 4 (default)',
    });
  });

  it('names the file that sets the width', () => {
    const { width } = explained('4', { '.editorconfig': 'root = true\n[*]\nplumbline_chain_indent = 6' });
    expect(width).toMatch(/^chainIndent = 6 \(.*\.editorconfig\)$/);
  });

  it("gives no width for the author's own layout", () => {
    const rows = explained('6');
    expect(rows.rule).toBe('a continuation that its author laid out: aligned with the first of its list');
    expect(rows).not.toHaveProperty('width');
  });

  it('says why no rule places a line', () => {
    expect(explained('8').rule).toBe('none: the line is inside a comment that starts on line 7');
    expect(explained('9').rule).toBe('none: the line is blank');
  });

  it.each(['2', '3', '5'])('says that line %s is part of a merge conflict', (line) => {
    const text = 'class Cart {\n<<<<<<< ours\nint a;\n=======\nint b;\n>>>>>>> theirs\n}\n';
    expect(explained(line, { 'Cart.java': text }).rule).toBe('none: the line is part of a merge conflict');
  });

  it.each([
    ['0', 'counted from 1'],
    ['99', 'There is no line 99'],
  ])('refuses line %s', (line, message) => {
    expect(explained(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
