// The map proper: a line for each main folder, with what it is for and its leading files.
import { compareText, groupBy, increment, memoize, sum } from '../../../model/collections.js';
import type { ModuleNode } from '../../../model/dna.js';
import { dirOf, isWithin, relativeTo, stemOf } from '../../../model/paths.js';
import { counted, formatNumber } from '../../../model/text.js';
import { name } from '../../escape.js';
import { folderName } from '../names.js';
import type { Block } from '../section.js';
import { SHORT_BRIEF, type View } from '../view.js';
import { type Area, chooseAreas } from './areas.js';
import { item, type Line, nested } from './nesting.js';
import { planSteps } from './plan.js';
import { folderPurpose, remarksFor } from './remarks.js';

const LEGEND =
  'Folder — its purpose or most used types. Its most active files (what they hold); +N not named.';
/** From this many named files on, a line for their folder costs less than its name before each. */
const LEAST_FOR_OWN_LINE = 3;

type Shown = Map<ModuleNode, number>;

export function folderMap(view: View): Block {
  const areas = chooseAreas(view);
  const remarksOf = memoize((area: Area) => remarksFor(area, view));
  const { steps, essential, useful } = planSteps(view, areas, remarksOf);
  const introductionOf = memoize(({ purpose, families }: Area) =>
    [purpose && folderPurpose(purpose), ...families.map(({ text }) => text)].filter(Boolean).join('; '),
  );
  const remarkOn = memoize((area: Area) =>
    memoize((file: ModuleNode) =>
      memoize((symbols: number) => {
        const remark = symbols > 0 && remarksOf(area).on(file, symbols);
        return remark ? ` (${remark})` : '';
      }),
    ),
  );

  function linesOf(area: Area, shown: Shown): Line[] {
    const inFolder = groupBy(shown.keys(), ({ path }) => dirOf(path));
    const onLine = groupBy(shown, ([{ path }]) =>
      (inFolder.get(dirOf(path))?.length ?? 0) >= LEAST_FOR_OWN_LINE ? dirOf(path) : area.path,
    );
    const stems = new Set(Array.from(shown.keys(), ({ path }) => stemOf(path)));
    // The least used of them would not stand for the folder alone.
    const { types: used } = remarksOf(area);
    const types = stems.has(used[0] ?? '') ? [] : used.filter((type) => !stems.has(type));
    const introduction = introductionOf(area) || types.map(name).join(', ');
    const left = area.files.length - shown.size;
    const unseen = area.inner
      .filter((folder) => ![...inFolder.keys()].some((each) => isWithin(each, folder)))
      .map((folder) => folderName(relativeTo(folder, area.path)));
    const rest = `+${formatNumber(left)}${unseen.length > 0 ? `, also in ${unseen.join(' ')}` : ''}`;
    return [...new Set([area.path, ...onLine.keys()])].flatMap((folder): Line[] => {
      const isTop = folder === area.path;
      const parts = [
        isTop && introduction && `— ${introduction.replace(/(?<!…)$/, '.')}`,
        ...(onLine.get(folder) ?? []).map(
          ([file, symbols]) => name(relativeTo(file.path, folder)) + remarkOn(area)(file)(symbols),
        ),
        isTop && left > 0 && rest,
      ].filter(Boolean);
      return parts.length > 0 ? [[folder, parts.join(' ')]] : [];
    });
  }

  // Fitting a budget renders the map many times, and from one try to the next few areas change.
  const stepsIn = groupBy(steps, ({ area }) => area);
  const linesAfter = memoize((area: Area) =>
    memoize((count: number) => {
      const own = stepsIn.get(area)?.slice(0, count) ?? [];
      return linesOf(area, new Map(own.flatMap(({ file, symbols = 0 }) => (file ? [[file, symbols]] : []))));
    }),
  );

  function render(count: number): string[] {
    const listed = new Map<Area, number>();
    for (const { area } of steps.slice(0, count)) increment(listed, area);
    const lines = [...listed]
      .flatMap(([area, taken]) => linesAfter(area)(taken))
      .sort((a, b) => compareText(`${a[0]}/`, `${b[0]}/`));
    const left = sum(areas, (area) => (listed.has(area) ? 0 : area.files.length));
    return [
      LEGEND,
      ...(view.budget <= SHORT_BRIEF ? nested(lines) : lines.map((each) => item(each))),
      ...(left > 0 ? [`- +${counted(left, 'file')} in other folders`] : []),
    ];
  }

  return { size: steps.length, essential: view.dna.settings.focus ? 0 : essential, useful, render };
}
