// Shows Plumbline at work through a real client. With a file's path, it shows that file formatted; the file stays as it is.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startEditor } from './editor.mjs';

/** The terminal's colour for each token type. */
const COLOURS = {
  keyword: 35,
  modifier: 35,
  comment: 90,
  string: 32,
  regexp: 92,
  number: 91,
  decorator: 93,
  macro: 93,
  type: 36,
  namespace: 2,
  method: 33,
  variable: 94,
  property: 34,
  enumMember: 96,
};

const TYPED = `public class Greeter{
private final String name;
Greeter(String name){
this.name=name;
}
String greet(int times){
if(times>1){
return "Hello, "+name+"!\\n"+
greet(times-1);
}
return "Bye.";
}
}
`;

const BEFORE_PASTE = `class Totals {
    int   untouched=0;

    int sum(List<Order> orders) {
        int total = 0;
`;
const PASTED = `for(Order order:orders){
if(order.isPaid()&&order.amount()>0){
total+=order.amount();
}
}
`;
const AFTER_PASTE = `        return total;
    }
}
`;

const MESSY = `import java.util.*;
  public class Stock<T extends Comparable<T>>{
/**
* Counts what is left.
*/
      private static final int LIMIT=0x10;
@Override public String toString(){Map<String,List<T>> byName=new HashMap<>();byName.forEach((k,v)->v.sort(null));
switch(byName.size()){
case 0:
return "empty";
default:
return byName.size()<LIMIT?"some":"many";
}}}
`;

/** Control characters in a file must not reach the terminal as commands. */
const printable = (text) => text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
const styled = (style, text) => (process.env.NO_COLOR ? text : `\x1b[${style}m${text}\x1b[0m`);

function show(title, text, tokens = []) {
  let shown = 0;
  const parts = tokens.map(({ start, end, type }) => {
    const gap = text.slice(shown, start);
    shown = end;
    return printable(gap) + styled(COLOURS[type], printable(text.slice(start, end)));
  });
  console.log(`${styled('1;4', printable(title))}\n\n${parts.join('')}${printable(text.slice(shown))}`);
}

async function showExamples(editor) {
  const options = { tabSize: 4, insertSpaces: true };

  show('1. These keys are typed, one by one', TYPED);
  const typed = await editor.open('untitled:Greeter', 'java', '', options);
  await typed.type(TYPED);
  show('and the buffer holds', typed.text, await typed.tokens());

  show('2. This block is pasted into a method', PASTED);
  const target = await editor.open('untitled:Totals', 'java', BEFORE_PASTE + AFTER_PASTE, options);
  target.cursor = BEFORE_PASTE.length;
  await target.format(await target.paste(PASTED));
  show('and only its range is formatted', target.text, await target.tokens());

  show('3. This file', MESSY);
  const messy = await editor.open('untitled:Stock', 'java', MESSY, options);
  await messy.format();
  show('is formatted as a whole', messy.text, await messy.tokens());
}

async function showFile(editor, name) {
  // npm runs a script in the package's folder, and says where the user was.
  const path = resolve(process.env.INIT_CWD ?? '.', name);
  const buffer = await editor.open(pathToFileURL(path).href, '', new TextDecoder().decode(readFileSync(path)));
  await buffer.format();
  show(`${name}, formatted`, buffer.text, await buffer.tokens());
}

const [file] = process.argv.slice(2);
const editor = await startEditor(Object.keys(COLOURS));
try {
  await (file ? showFile(editor, file) : showExamples(editor));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  await editor.quit();
}
