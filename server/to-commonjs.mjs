// Turns the chunks that esbuild makes into CommonJS, for which it cannot split code itself.
//
// Node starts sooner without its loader of ES modules. And V8 takes the functions and tables of a CommonJS module for
// constants, while in a bundled ES module it looks each up again at every use.
import { parse } from 'acorn';
import { simple } from 'acorn-walk';

/**
 * `import { a } from './b.js'; export { a as c };` becomes `var { a: a } = require('./b.js');` and
 * `module.exports = { c: a };`. An import is a copy, so the source has no `export let`.
 */
export function toCommonJs(code) {
  const imports = [];
  const exports = [];
  const replacements = [];
  const replace = ({ start, end }, text) => replacements.push({ start, end, text });
  simple(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    ImportDeclaration(node) {
      imports.push(...requiresFor(node));
      replace(node, '');
    },
    ExportNamedDeclaration(node) {
      exports.push(...node.specifiers.map(({ exported, local }) => `${exported.name}:${local.name}`));
      replace(node, '');
    },
    ImportExpression(node) {
      // Any other is a plug-in.
      if (node.source.type === 'Literal') replace(node, `Promise.resolve().then(()=>require(${node.source.raw}))`);
    },
    CallExpression({ callee, arguments: [wrapper] }) {
      if (callee.name !== '__commonJS' && callee.name !== '__esm') return;
      // A bundled library is a method that runs at once. Only a function in parentheses is not parsed twice for that.
      const [{ key, value }] = wrapper.properties;
      replace({ start: key.end, end: value.start }, ':(function');
      replace({ start: value.end, end: value.end }, ')');
    },
    MetaProperty(node) {
      if (node.meta.name === 'import') replace(node, '({url:require("node:url").pathToFileURL(__filename).href})');
    },
  });
  const [hashBang] = /^(#!.*\n)?/.exec(code);
  let at = hashBang.length;
  let body = '';
  for (const { start, end, text } of replacements.sort((a, b) => a.start - b.start)) {
    body += code.slice(at, start) + text;
    at = end;
  }
  return `${hashBang}"use strict";${imports.join('')}${body}${code.slice(at)}\nmodule.exports={${exports.join()}};\n`;
}

/** With `const`, each use would check that the name has been set. */
function requiresFor({ source, specifiers }) {
  const required = `require(${source.raw});`;
  const named = specifiers.filter(({ imported }) => imported);
  const statements = specifiers.filter(({ imported }) => !imported).map(({ local }) => `var ${local.name}=${required}`);
  const fields = named.map(({ imported, local }) => `${imported.name}:${local.name}`);
  return [...statements, fields.length > 0 ? `var{${fields.join()}}=${required}` : required];
}
