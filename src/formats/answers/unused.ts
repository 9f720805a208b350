import { groupBy } from '../../model/collections.js';
import { counted, formatNumber } from '../../model/text.js';
import type { UnusedAnswer, UnusedExport, UnusedFile, Verdict } from '../../queries/answers.js';
import { lineRange, section, type View } from './view.js';

type Finding = UnusedFile | UnusedExport;

const isExport = (finding: Finding): finding is UnusedExport => 'name' in finding;

function headline({ files, exports, checked }: UnusedAnswer): string {
  const sure = (findings: Verdict[]) => findings.filter(({ confidence }) => confidence === 'high').length;
  const among = `among ${counted(checked, 'production file')}`;
  return sure(files) + sure(exports) === 0
    ? `Nothing is unused with high confidence, ${among}.`
    : `${counted(sure(files), 'file')} and ${counted(sure(exports), 'export')} are unused with high confidence, ${among}.`;
}

/** The exports of a file that have one reason share a line. */
function linesOf(findings: Finding[], withReasons: boolean): string[] {
  const groups = groupBy(findings, ({ path, reason }) => `${path}\0${reason}`);
  return Array.from(groups.values(), (group) => {
    const [{ path, reason }] = group as [Finding];
    const parts = group.map((each) =>
      isExport(each) ? `${each.name} ${lineRange(each.lines)}` : `whole file, ${counted(each.loc, 'line')}`,
    );
    return `${path}: ${parts.join(', ')}${withReasons ? ` (${reason})` : ''}`;
  });
}

/** The text only counts the findings of low confidence, since most of them are in use. */
export function unusedView(answer: UnusedAnswer, format: 'text' | 'json'): View {
  const at = (level: Verdict['confidence'], findings: Finding[] = [...answer.files, ...answer.exports]) =>
    findings.filter(({ confidence }) => confidence === level);
  const listed = [...at('high'), ...at('medium'), ...(format === 'json' ? at('low') : [])];
  const weak = at('low').length;
  const offered = answer.public > 0 ? `the public API in ${counted(answer.public, 'file')}, ` : '';
  return {
    pieces: listed.length,
    first(count) {
      const [kept, cut] = [listed.slice(0, count), listed.slice(count)];
      const exports = cut.filter(isExport).length;
      return {
        data: { ...answer, files: kept.filter((each) => !isExport(each)), exports: kept.filter(isExport) },
        omitted: { files: cut.length - exports, exports },
        lines: () => [
          headline(answer),
          ...section('High confidence', linesOf(at('high', kept), false)),
          ...section('Medium confidence', linesOf(at('medium', kept), true)),
          ...(weak > 0
            ? [`Low confidence: ${formatNumber(weak)} more, which other files name; JSON lists them.`]
            : []),
          `Not judged: ${offered}methods, and what annotations or conventions load. A name that is put together at run time is not seen.`,
        ],
      };
    },
  };
}
