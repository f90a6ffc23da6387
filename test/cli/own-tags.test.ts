import { describe, expect, it } from 'vitest';
import { project } from './command.js';

const EDITORCONFIG = 'root = true\n[*]\nplumbline_formatter_off_tag = fmt-off\nplumbline_formatter_on_tag = fmt-on\n';

const IMPORTS = '// fmt-off\nimport java.util.Set;\nimport java.util.Map;\nimport java.util.List;\n// fmt-on\n';
const FIELD = '// fmt-off\nfinal   static Set a;\n// fmt-on\n';

describe("a project's own off and on tags", () => {
  it.each(['--organize-imports', '--style=google'])('guard imports and modifiers from %s', (flag) => {
    const text = `${IMPORTS}class A {\n${FIELD}List  b;\n}\n`;
    const { status, stdout } = project({ '.editorconfig': EDITORCONFIG, 'A.java': text }).run('format', flag, 'A.java');
    expect(status).toBe(0);
    expect(stdout).toContain(IMPORTS);
    expect(stdout).toContain(FIELD);
    expect(stdout).toContain(' List b;');
  });
});
