import { linesOf, type Survey } from '../../../ecosystems/shared/survey.js';
import { languageOf } from '../../../languages/registry.js';
import { groupBy, increment, mostFirst, sum } from '../../../model/collections.js';
import type { ConventionEvidence, ConventionReport } from '../../../model/dna.js';
import { type Family, familyOf } from '../../../model/families.js';
import { isSettled } from '../../../model/habits.js';
import type { SourceFile } from '../../../model/source-file.js';
import { round } from '../../../model/text.js';
import { errorHandling } from './errors.js';
import { findFormatters } from './formatters.js';
import { exportStyle, importOrder, pathStyle } from './imports.js';
import { namingHabits } from './naming.js';
import { fileOrganization } from './organization.js';
import { testLayout } from './tests.js';

/** A language with less of the code than this has no habits worth a line. */
const LEAST_FAMILY_SHARE = 0.08;
/** Votes added against every habit, so that three files in agreement are less sure than three hundred. */
const DOUBT = 2;
/** Languages that import by full name only. */
const ABSOLUTE_FAMILIES: Family[] = ['go', 'jvm', 'csharp', 'php', 'swift'];
const COMPONENT_LANGUAGES = ['vue', 'svelte', 'astro', 'razor'];

const isParsed = (file: SourceFile) => languageOf(file) !== undefined;

function habitsOf(family: Family, files: SourceFile[], survey: Survey): ConventionEvidence[] {
  const lines = new Map<string, number>();
  for (const { language, facts } of files) increment(lines, language, facts.loc);
  // Components are written in the project's script language, and it is that which has the habits.
  const languages = mostFirst(lines).map(([id]) => id);
  const language = languages.find((id) => !COMPONENT_LANGUAGES.includes(id)) ?? languages[0];
  return [
    ...namingHabits(files, family),
    pathStyle(files, family, survey),
    importOrder(files),
    exportStyle(files, family),
    errorHandling(files),
    fileOrganization(files, survey),
  ].flatMap((evidence) => (evidence ? { ...evidence, language } : []));
}

/** Production files by family of languages, the one with the most code first. */
export function mainFamilies({ production }: Survey): [Family, SourceFile[]][] {
  const total = linesOf(production);
  return [...groupBy(production, (file) => familyOf(file.language))]
    .filter(([, files]) => linesOf(files) >= total * LEAST_FAMILY_SHARE)
    .sort((a, b) => linesOf(b[1]) - linesOf(a[1]));
}

/** Counts each family of languages apart. The single fields speak for the one with the most code. */
export async function inferConventions(survey: Survey): Promise<ConventionReport> {
  const families = mainFamilies(survey);
  const [own = [], ...others] = families.map(([family, files]) =>
    habitsOf(family, files.filter(isParsed), survey),
  );
  const tests = testLayout(survey);
  const main = [...own, ...(tests.habit ? [tests.habit] : [])];
  const family = families[0]?.[0];

  const choice = (topics: string[], otherwise: string, absent = otherwise): string => {
    const [evidence] = main.filter(({ topic }) => topics.includes(topic)).sort((a, b) => b.total - a.total);
    return evidence ? (isSettled(evidence) ? evidence.value : otherwise) : absent;
  };
  const naming = (...topics: string[]) =>
    choice(
      topics.map((topic) => `naming.${topic}`),
      'mixed',
      'unknown',
    );
  return {
    naming: {
      files: naming('files', 'components'),
      functions: naming('functions'),
      classes: naming('classes'),
      variables: naming('variables'),
      constants: naming('constants'),
    },
    fileOrganization: choice(['fileOrganization'], 'hybrid'),
    importStyle: {
      ordering: choice(['importStyle.ordering'], 'unordered'),
      pathStyle: choice(
        ['importStyle.pathStyle'],
        'mixed',
        family && ABSOLUTE_FAMILIES.includes(family) ? 'absolute' : 'mixed',
      ),
    },
    errorHandling: choice(['errorHandling'], 'mixed'),
    testPattern: choice(['testPattern'], 'mixed'),
    exportStyle: choice(['exportStyle'], 'mixed', family && family !== 'web' ? 'named' : 'mixed'),
    confidence: round(
      sum(main, ({ count, total: votes }) => count / (votes + DOUBT)) / Math.max(1, main.length),
    ),
    evidence: [...main, ...others.flat()],
    formatters: await findFormatters(survey, families),
    testLocations: tests.locations,
  };
}
