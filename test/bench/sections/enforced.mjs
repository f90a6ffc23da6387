import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { describeProject, project } from '../corpus.mjs';
import { plumbline } from '../peers.mjs';
import { printTable, verdict } from '../report.mjs';

const MOST_PERCENT = 0.3;

const TUNED_ON = {
  'open-telemetry/opentelemetry-java': 'google-java-format',
  'apache/iceberg': 'google-java-format 1.22',
  'testcontainers/testcontainers-java': 'Prettier',
  'assertj/assertj': 'Eclipse',
  'opensearch-project/k-NN': 'Eclipse',
  'opensearch-project/neural-search': 'Eclipse',
  'palantir/conjure-java': 'palantir-java-format',
  'spring-io/initializr': 'spring-javaformat',
};

const OTHERS = {
  'google/gson': 'google-java-format',
  'Consensys/tuweni': 'google-java-format 1.17',
  'wiremock/wiremock': 'google-java-format, on changed files',
  'diffplug/spotless': 'Eclipse, on changed files',
  'apache/parquet-java': 'palantir-java-format',
  'spring-projects/spring-batch': 'spring-javaformat',
};

/** The Java files that `format --check .` lists in projects that enforce a formatter. */
export default function enforced() {
  const rows = [...rowsOf(TUNED_ON, 'all of the above, tuned on'), ...rowsOf(OTHERS, 'all of the rest, not tuned on')];
  printTable('Files that would change', ['project', 'formatter', 'Java files', 'listed', '%', 'result'], rows);
}

/** A row for each project, and one for their sum, to which the limit applies. */
function rowsOf(projects, title) {
  const counts = Object.keys(projects).filter(project).map(countIn);
  const [all, listed] = ['all', 'listed'].map((key) => counts.reduce((sum, count) => sum + count[key], 0));
  const figures = (count) => [count.all, count.listed, ((100 * count.listed) / count.all).toFixed(2)];
  const isMet = counts.length > 0 ? (100 * listed) / all <= MOST_PERCENT : undefined;
  return [
    ...counts.map((count) => [describeProject(count.name), projects[count.name], ...figures(count)]),
    [`**${title}**`, '', ...figures({ all, listed }), verdict(isMet)],
  ];
}

function countIn(name) {
  const cwd = project(name);
  const check = spawnSync(process.execPath, [plumbline(), 'format', '--check', '.'], { cwd, encoding: 'utf8' });
  if (check.status !== 0 && check.status !== 1) throw new Error(`format --check failed in ${name}: ${check.stderr}`);
  const javaFiles = (paths) => paths.filter((path) => path.endsWith('.java')).length;
  return { name, all: javaFiles(readdirSync(cwd, { recursive: true })), listed: javaFiles(check.stdout.split('\n')) };
}
