import { accuracy } from '../quality/accuracy.mjs';
import { newfile } from '../quality/newfile.mjs';
import { printScores, score } from '../quality/scores.mjs';

const PROJECTS = [
  'google/truth',
  'spring-projects/spring-hateoas',
  'apache/maven-resolver',
  'dropwizard/metrics',
  'EsotericSoftware/kryonet',
  'FasterXML/java-classmate',
];

const TARGETS = {
  keep: 99.5,
  paste: 97,
  enter: undefined,
  'type.statement': 99,
  'type.continuation': 93,
  newfile: 98.5,
  perfectFiles: 85,
};

/** How often Java lands where its authors put it, in projects of different styles. */
export default async function java() {
  const measure = async (folder) => ({
    ...(await score(accuracy, folder, { files: 100 })),
    ...(await score(newfile, folder, { files: 40 })),
  });
  await printScores('Accuracy in Java', PROJECTS, measure, TARGETS);
}
