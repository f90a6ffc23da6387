import { measureCore } from '../core.mjs';
import { atMost, printTable, TARGET_HEADINGS } from '../report.mjs';

/** The cost of an edit as highlights and marks multiply. */
export async function core() {
  const { small, large, maxRatio } = await measureCore();
  printTable(
    'The editor core',
    ['', 'an edit (µs)', ...TARGET_HEADINGS],
    [
      ['10,000 highlights, 1,000 marks', small],
      ['1,000,000 highlights, 100,000 marks', large, ...atMost(large, small, maxRatio, 'a hundredth')],
    ],
  );
}
