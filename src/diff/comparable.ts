// Decides what two snapshots have in common, so that a difference in settings never reads as a change in code.
import ignore from 'ignore';
import picomatch from 'picomatch';
import type { DnaOutput, ModuleNode, RunSettings } from '../model/dna.js';
import { ancestorsOf, joinPath } from '../model/paths.js';
import { wordSet } from '../model/text.js';

const PATTERNS_LAYER = 3;
const RISK_LAYER = 4;
/** All that the first release read. To its snapshots, a file in any other language would look new. */
const FIRST_LANGUAGES = wordSet(
  'typescript javascript python go rust java kotlin csharp ruby php swift c cpp solidity vue svelte',
);

export interface Comparable {
  warnings: string[];
  /** Whether both analyses would have taken this file. */
  covers(file: ModuleNode): boolean;
  /** Figures of the whole project, such as its packages, mean the same on both sides. */
  sameScope: boolean;
  patterns: boolean;
  risk: boolean;
}

function matchFolders(entries: string[]): (path: string) => boolean {
  const folders = new Set(entries.map((entry) => joinPath(entry.replace(/^\/+/, ''))));
  const isMatch = picomatch([...folders].filter(Boolean), { dot: true });
  return (path) => [path, ...ancestorsOf(path)].some((each) => folders.has(each) || isMatch(each));
}

/** A snapshot lists excluded folders and ignore patterns together, so each entry is tried as both. */
function selectedBy({ include, exclude, languages }: RunSettings): Comparable['covers'] {
  const isIncluded = matchFolders(include.length > 0 ? include : ['']);
  const isExcluded = matchFolders(exclude.filter((entry) => !entry.startsWith('!')));
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(exclude);
  return ({ path, language = '' }) =>
    (languages?.includes(language) ?? true) && isIncluded(path) && !isExcluded(path) && !rules.ignores(path);
}

const listed = (items: readonly (string | number)[]): string => [...items].sort().join(', ');

function describeScope({ settings: { include, exclude, languages } }: DnaOutput): string {
  const without = exclude.length > 0 ? ` without ${listed(exclude)}` : '';
  return `${listed(include) || 'the whole tree'}${without}${languages ? ` in ${listed(languages)}` : ''}`;
}

function describeHistory({ history, settings }: DnaOutput): string {
  return history.status === 'available' ? `up to ${settings.gitDepth} commits` : history.status;
}

/** Only the first release wrote no `interfaces`. It also weighed risk and named conventions in another way. */
const isOfFirstRelease = ({ interfaces }: DnaOutput): boolean => interfaces === undefined;

export function whatIsComparable(before: DnaOutput, after: DnaOutput): Comparable {
  const warnings: string[] = [];
  const agree = (describe: (dna: DnaOutput) => string, what: string, effect: string): boolean => {
    const [old, now] = [describe(before), describe(after)];
    if (old !== now)
      warnings.push(`The snapshots differ in ${what} (before: ${old}; after: ${now}). ${effect}`);
    return old === now;
  };
  const bothRan = (layer: number) => [before, after].every((dna) => dna.settings.layers.includes(layer));

  const sameMeasures = isOfFirstRelease(before) === isOfFirstRelease(after);
  if (sameMeasures)
    agree((dna) => dna.metadata.version, 'code-dna version', 'Some changes may come from the tool.');
  else
    warnings.push(
      'One snapshot is from an earlier code-dna. Risk, conventions and the languages added since are not compared, and other changes may come from the tool. Write that snapshot again.',
    );
  const sameScope = agree(
    describeScope,
    'scope',
    'Only files within both are compared; packages, conventions and risk are not.',
  );
  const sameLayers = agree(
    (dna) => listed(dna.settings.layers),
    'layers',
    'Only layers that both ran are compared, and risk is not.',
  );
  const risk =
    sameMeasures &&
    sameScope &&
    sameLayers &&
    bothRan(RISK_LAYER) &&
    agree(describeHistory, 'history', 'Risk is not compared.');
  const selections = sameScope ? [] : [selectedBy(before.settings), selectedBy(after.settings)];
  if (!sameMeasures) selections.push(({ language = '' }) => FIRST_LANGUAGES.has(language));
  return {
    warnings,
    covers: (file) => selections.every((isSelected) => isSelected(file)),
    sameScope,
    patterns: sameMeasures && sameScope && bothRan(PATTERNS_LAYER),
    risk,
  };
}
