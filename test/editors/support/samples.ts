export const lines = (...all: string[]) => `${all.join('\n')}\n`;

/** A class whose one method has this body, given without its two levels of indent. */
export const inMethod = (...body: string[]) =>
  lines('class A {', '    void f() {', ...body.map((line) => `        ${line}`), '    }', '}');
