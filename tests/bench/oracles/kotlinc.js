// Asks the Kotlin compiler's front end which declaration each name resolves to. Needs JDK 17 and a kotlinc that
// still has the K1 analyser (2.3 does), which goes on where libraries are missing.
import { dirname, join } from 'node:path';
import { askProgram, besideJudges, findProgram } from './shared/programs.js';

export const languages = ['kotlin'];
export const needs = ['kotlinc', 'java'];

export function judge(root, files) {
  const libraries = join(dirname(findProgram('kotlinc')), '..', 'lib');
  const args = ['-cp', join(libraries, 'kotlin-compiler.jar'), besideJudges('Kotlinc.java'), libraries];
  // A build script means nothing without Gradle's classes.
  const sources = files.filter(({ path }) => path.endsWith('.kt'));
  return askProgram(
    'java',
    ['-Xss16m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', ...args],
    root,
    sources,
  );
}
