// The parts of a controller's routes that ASP.NET Core takes from names and from start-up code.

import { projectsOf } from '../../../languages/csharp/projects.js';
import { stringValue } from '../../../languages/shared/literals.js';
import { DISTANCE } from '../../../languages/shared/namespaces/dialect.js';
import { argumentValues } from '../../../languages/shared/namespaces/syntax.js';
import type { ControllerFact } from '../../../model/facts.js';
import type { CreateLinker, Reader } from '../../framework.js';
import { linkControllers } from '../../shared/controllers.js';
import { ownFacts } from '../../shared/own-facts.js';

const PATTERNS = ownFacts<string[]>('aspnet-core');
const DEFAULT_PATTERN = '{controller}/{action}/{id?}';

/** The patterns that start-up code gives for actions without a template, in the tokens of attribute routes. */
export const read: Reader = ({ root }) => {
  if (!/ControllerRoute\(/.test(root.source)) return undefined;
  const patterns = root.descendants('invocation_expression').flatMap((call) => {
    const callee = call.field('function')?.field('name')?.text;
    if (callee === 'MapDefaultControllerRoute') return [DEFAULT_PATTERN];
    if (callee !== 'MapControllerRoute') return [];
    const values = argumentValues(call.field('arguments')).map((value) => stringValue(value) ?? '');
    return values.filter((value) => value.includes('{controller') && value.includes('{action'));
  });
  return PATTERNS.keep(
    patterns.map((pattern) => pattern.replace(/\{(area|controller|action)\b[^}]*\}/g, '[$1]')),
  );
};

const areaOf = (lineage: ControllerFact[]) => lineage.find((each) => each.area)?.area;

function fillTokens(path: string, action: string, lineage: ControllerFact[]): string {
  return path
    .replace(/\[controller\]/gi, () => lineage[0]?.name.replace(/Controller$/, '') ?? '')
    .replace(/\[action\]/gi, () => action.replace(/Async$/, ''))
    .replace(/\[area\]/gi, () => areaOf(lineage) ?? '[area]');
}

export const createLinker: CreateLinker = async (project, linksOf) => {
  const { distance } = await projectsOf(project);
  const startUps = [...project.files.values()].filter(PATTERNS.of);
  return linkControllers(project, linksOf, {
    defaultPaths: ({ path }, lineage) =>
      startUps
        .filter((each) => distance(each.path, path) <= DISTANCE.dependency)
        .flatMap((each) => PATTERNS.of(each) ?? [])
        .filter((pattern) => pattern.includes('[area]') === (areaOf(lineage) !== undefined)),
    fill: fillTokens,
  });
};
