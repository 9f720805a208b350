// Lines under a long path, as those of a Java package are, stand below one line that names it.
import { commonFolder, relativeTo } from '../../../model/paths.js';
import { folderName } from '../names.js';

export type Line = [folder: string, text: string];

/** A shorter path costs less to repeat than a reader would spend on putting it back. */
const LONG_PATH = 28;

export const item = ([folder, text]: Line, base = ''): string =>
  `${base ? '  ' : ''}- ${folderName(relativeTo(folder, base))} ${text}`;

const sharedBy = (lines: Line[]): string => commonFolder(lines.map(([folder]) => `${folder}/`));

/** `lines` are in path order. */
export function nested(lines: Line[]): string[] {
  const runs: Line[][] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (run?.[0] && sharedBy([run[0], line]).length >= LONG_PATH) run.push(line);
    else runs.push([line]);
  }
  return runs.flatMap((run) => {
    if (run.length === 1) return run.map((line) => item(line));
    const base = sharedBy(run);
    const top = run.find(([folder]) => folder === base);
    const below = run.filter((line) => line !== top).map((line) => item(line, base));
    return [top ? item(top) : `- ${folderName(base)}`, ...below];
  });
}
