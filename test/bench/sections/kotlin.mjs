import { accuracy } from '../quality/accuracy.mjs';
import { newfile } from '../quality/newfile.mjs';
import { printScores, score } from '../quality/scores.mjs';

const PROJECTS = ['JetBrains/Exposed', 'coil-kt/coil', 'kotest/kotest', 'airbnb/mavericks', 'square/leakcanary'];

const TARGETS = { keep: 99.5, paste: 96, enter: 96, 'type.statement': 99, 'type.continuation': 92, newfile: 97 };

/** How often Kotlin lands where its authors put it. */
export default async function kotlin() {
  const measure = async (folder) => ({
    ...(await score(accuracy, folder, { files: 100, suffix: '.kt' })),
    ...(await score(newfile, folder, { files: 30, suffix: '.kt' })),
  });
  await printScores('Accuracy in Kotlin', PROJECTS, measure, TARGETS);
}
