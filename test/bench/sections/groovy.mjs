import { accuracy } from '../quality/accuracy.mjs';
import { printScores, score } from '../quality/scores.mjs';

const CODE = [
  'jenkinsci/JenkinsPipelineUnit',
  'CodeNarc/CodeNarc',
  'jenkinsci/job-dsl-plugin',
  'nebula-plugins/gradle-lint-plugin',
];
const SCRIPTS = ['ratpack/ratpack', 'spring-projects/spring-framework', 'apache/iceberg', 'resilience4j/resilience4j'];

const TARGETS = { keep: 99, paste: 95, enter: 96, 'type.statement': 98.5, 'type.continuation': undefined };

/** How often Groovy and Gradle scripts land where their authors put them. */
export default async function groovy() {
  const measure = (suffix) => (folder) => score(accuracy, folder, { files: 100, suffix });
  await printScores('Accuracy in Groovy', CODE, measure('.groovy'), TARGETS);
  await printScores('Accuracy in Gradle scripts', SCRIPTS, measure('.gradle'), TARGETS);
}
