import { jdkSources } from '../corpus.mjs';
import { jdtLs } from '../peers.mjs';
import { verdict } from '../report.mjs';
import { largeText, NAME, smallText } from '../speed-file.mjs';
import { printPace } from '../typing.mjs';

/** Typing in javac's Attr.java, and in a huge file made of it. */
export default async function pace() {
  if (!jdkSources()) return void verdict(undefined);
  const peer = { name: 'Eclipse JDT LS', server: jdtLs };
  await printPace('Typing Java', { name: NAME, text: smallText(), hugeText: largeText(), peer });
}
