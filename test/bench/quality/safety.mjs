// Formatting changes whitespace only, never the program, and a second run changes nothing. Every count should be 0.
import { sampleFiles, seededRandom } from '../samples.mjs';
import { treesOf } from './compilers.mjs';

/** The ending that a sample is opened with, if it is not Java. */
const ENDINGS = { '.kt': '.kt', '.groovy': '.groovy', '.gradle': '.groovy', Jenkinsfile: '.groovy' };

const ink = (text) => text.replace(/[ \t\f\r\n]/g, '');

export async function safety(client, folder, { files: count = 300, seed = 1, suffix = '.java', show }) {
  const faults = { failed: 0, textChanged: 0, unstable: 0, outsideRange: 0, crlfDiffers: 0, programChanged: 0 };
  const fault = (name, file, detail = '') => {
    faults[name]++;
    if (show) console.log(`${name}: ${file.path} ${detail}`);
  };
  const files = sampleFiles(folder, { count, seed, suffix, minLines: 1 });
  const ending = ENDINGS[suffix] ?? '.java';
  const pairs = [];

  for (const file of files) {
    const format = async (text, range) => {
      const document = client.open(`Sample${ending}`, text);
      await document.format(range);
      document.close();
      return document.text;
    };
    const random = seededRandom(seed + file.text.length);
    const cut = random(file.text.length);
    const forms = {
      whole: file.text,
      unindented: file.text.replace(/^[ \t]+/gm, ''),
      truncated: file.text.slice(0, cut),
      holed: file.text.slice(0, cut) + file.text.slice(cut + 1 + random(200)),
    };
    try {
      for (const [form, text] of Object.entries(forms)) {
        const once = await format(text.toWellFormed());
        if (ink(once) !== ink(text.toWellFormed())) fault('textChanged', file, form);
        if ((await format(once)) !== once) fault('unstable', file, form);
        if (
          form === 'whole' &&
          text.includes('\n') &&
          (await format(text.replaceAll('\n', '\r\n'))) !== once.replaceAll('\n', '\r\n')
        ) {
          fault('crlfDiffers', file);
        }
        if (form === 'whole' || form === 'unindented') pairs.push({ file, form, before: text, after: once });
      }
      const lines = forms.unindented.split('\n');
      const first = random(lines.length);
      const last = Math.min(first + 10, lines.length - 1);
      const ranged = await format(forms.unindented, {
        start: { line: first, character: 0 },
        end: { line: last, character: lines[last].length },
      });
      if (!ranged.startsWith(lines.slice(0, first).join('\n')) || !ranged.endsWith(lines.slice(last + 1).join('\n'))) {
        fault('outsideRange', file, `line ${first + 1}`);
      }
    } catch (error) {
      fault('failed', file, error.message);
    }
  }

  const trees = treesOf(
    ending,
    pairs.flatMap(({ before, after }, i) => [
      { name: `B${i}${ending}`, text: before },
      { name: `A${i}${ending}`, text: after },
    ]),
  );
  const differs = (i) => trees[2 * i] !== 'invalid' && trees[2 * i] !== trees[2 * i + 1];
  pairs.forEach(({ file, form }, i) => differs(i) && fault('programChanged', file, form));
  return { files: files.length, ...faults, faults: Object.values(faults).reduce((a, b) => a + b) };
}
