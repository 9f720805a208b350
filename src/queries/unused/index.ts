// Files and exports that nothing reaches. The graph proposes them, and the repository's text has a veto.
import type { Analysis } from '../../analyze.js';
import { compareText, groupBy } from '../../model/collections.js';
import type { Definition } from '../../model/lookup.js';
import type { UnusedAnswer, Verdict } from '../answers.js';
import { withoutPrototypes } from '../headers.js';
import { declarationFor, filesAt } from '../lookup.js';
import { type Inquiry, keysOfSymbol } from './doubts.js';
import { createExportJudge, unimportedExports } from './exports.js';
import { filesReachedFrom, judgeFiles, keysOfFile } from './files.js';
import { findMentions } from './mentions.js';
import { findRoots } from './roots.js';

const LEVELS = ['high', 'medium', 'low'];

const surestFirst = (a: Verdict & { path: string }, b: Verdict & { path: string }) =>
  LEVELS.indexOf(a.confidence) - LEVELS.indexOf(b.confidence) || compareText(a.path, b.path);

/** Uses are looked for in the whole project, whichever folder is asked about. */
export function answerUnused(analysis: Analysis, folder?: string): UnusedAnswer {
  const { files } = analysis;
  const asked = new Set(folder === undefined ? files : filesAt(analysis, folder));
  const fileAt = new Map(files.map((file) => [file.path, file]));
  const roots = findRoots(analysis);
  const reached = filesReachedFrom(files.filter(roots.isStarted), fileAt);
  const unreached = files.filter((file) => !reached.has(file));
  const unimported = unimportedExports(analysis, roots, reached, (file) => asked.has(file));
  const idle = [...groupBy(unimported, ({ parts }) => parts[0].name).values()].flatMap(withoutPrototypes);

  const keysOf = ({ file, parts }: Definition) => keysOfSymbol(file, parts[0]);
  const mentions = findMentions(
    analysis,
    new Set([...unreached.flatMap(keysOfFile), ...idle.flatMap(keysOf)]),
  );
  const inquiry: Inquiry = { ...analysis, fileAt, roots, mentions };
  const verdicts = [...judgeFiles(inquiry, unreached)];
  const dead = new Set(verdicts.flatMap(([{ path }, { confidence }]) => (confidence === 'high' ? path : [])));
  const judgeExport = createExportJudge(
    inquiry,
    unreached.filter(({ path }) => !dead.has(path)),
    (path) => !dead.has(path),
  );
  const own = [...asked].filter(({ category }) => category === 'production');
  return {
    query: 'unused',
    files: verdicts
      .flatMap(([file, verdict]) =>
        asked.has(file) ? { path: file.path, loc: file.facts.loc, ...verdict } : [],
      )
      .sort(surestFirst),
    exports: idle
      .flatMap((each) => {
        const verdict = judgeExport(each);
        return verdict ? { ...declarationFor(each), ...verdict } : [];
      })
      .sort(surestFirst),
    checked: own.length,
    public: own.filter((file) => roots.exposureOf(file) === 'public').length,
  };
}
