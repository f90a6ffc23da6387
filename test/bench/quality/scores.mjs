import { Client } from '../client.mjs';
import { describeProject, project } from '../corpus.mjs';
import { plumblineServer } from '../peers.mjs';
import { printTable, verdict } from '../report.mjs';

/** The figures that a measure such as `accuracy` gives for a folder, with a server of its own. */
export function score(measure, folder, options) {
  return Client.with(plumblineServer(), (client) => measure(client, folder, options));
}

/**
 * Prints a row of percentages for each repository, and their mean. `measure` takes a folder and returns figures by name.
 * `targets` names the columns, each with the least that its mean may be, or with undefined.
 */
export async function printScores(title, repositories, measure, targets) {
  const columns = Object.keys(targets);
  const rows = [];
  for (const repository of repositories.filter(project)) {
    rows.push({ label: describeProject(repository), figures: await measure(project(repository)) });
  }
  if (rows.length === 0) return void verdict(undefined);
  const meanOf = (name) => {
    const known = rows.flatMap(({ figures }) => figures[name] ?? []);
    return known.reduce((sum, value) => sum + value, 0) / known.length;
  };
  const results = columns
    .filter((name) => targets[name] !== undefined)
    .map((name) => `${name} ${verdict(meanOf(name) >= targets[name])}`);
  printTable(
    title,
    ['project and commit', ...columns, 'result'],
    [
      ...rows.map(({ label, figures }) => [label, ...columns.map((name) => figures[name]?.toFixed(2))]),
      [
        'mean',
        ...columns.map((name) => meanOf(name).toFixed(2)),
        results.filter((text) => text.endsWith('FAIL')).join(', ') || 'pass',
      ],
      ['at least', ...Object.values(targets)],
    ],
  );
}
