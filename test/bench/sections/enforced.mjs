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
  'smallrye/smallrye-config': 'Eclipse',
  'palantir/conjure-java': 'palantir-java-format',
  'apache/maven-resolver': 'palantir-java-format',
  'spring-io/initializr': 'spring-javaformat',
  'spring-projects/spring-session': 'spring-javaformat',
};

const OTHERS = {
  'google/gson': 'google-java-format',
  'uber/NullAway': 'google-java-format',
  'wiremock/wiremock': 'google-java-format, on changed files',
  'diffplug/spotless': 'Eclipse',
  'apache/parquet-java': 'palantir-java-format',
  'spring-projects/spring-restdocs': 'spring-javaformat',
};

/** The Java files that `format --check .` lists in projects that pass their own formatter's check. */
export default function enforced() {
  const rows = Object.entries({ ...TUNED_ON, ...OTHERS }).map(([name, formatter]) => {
    const cwd = project(name);
    if (!cwd) return [name, formatter, undefined, undefined, undefined, undefined, verdict(undefined)];
    const check = spawnSync(process.execPath, [plumbline(), 'format', '--check', '.'], { cwd, encoding: 'utf8' });
    if (check.status !== 0 && check.status !== 1) throw new Error(`format --check failed in ${name}: ${check.stderr}`);
    const [listed, all] = [check.stdout.split('\n'), readdirSync(cwd, { recursive: true })].map(
      (paths) => paths.filter((path) => path.endsWith('.java')).length,
    );
    const share = (100 * listed) / all;
    const isTuned = name in TUNED_ON ? 'yes' : 'no';
    return [describeProject(name), formatter, isTuned, all, listed, share.toFixed(2), verdict(share <= MOST_PERCENT)];
  });
  printTable(
    'Files that would change',
    ['project', 'formatter', 'tuned on', 'Java files', 'listed', '%', 'result'],
    rows,
  );
}
