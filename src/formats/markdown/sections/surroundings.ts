// The part of Architecture that tells what the project needs around it to run.
import { increment, mostFirst } from '../../../model/collections.js';
import type { EnvVar, Service } from '../../../model/dna.js';
import { name } from '../../escape.js';
import { type Block, inline, more } from '../section.js';
import { headOf, type View } from '../view.js';

/** The system, the shell or the runtime sets these, so they tell nothing of a project. */
const AMBIENT =
  /^(?:PATH(?:EXT)?|HOME|USER(?:NAME|PROFILE)?|LOGNAME|SHELL|PWD|(?:COLOR)?TERM(?:_\w+)?|LANG|LC_\w+|TZ|TMP(?:DIR)?|TEMP|EDITOR|VISUAL|PAGER|COLUMNS|LINES|(?:WAYLAND_)?DISPLAY|HOSTNAME|CI|(?:NO|FORCE)_COLOR|(?:LOCAL)?APPDATA|COMSPEC|SYSTEMROOT|WINDIR|XDG_\w+|NODE_ENV|NEXT_RUNTIME|BUNDLE_GEMFILE|npm_\w+|CARGO_\w+|OUT_DIR|(?:HTTPS?|NO|ALL)_PROXY)$/i;
/** In a short brief. More is a listing, which the snapshot has. */
const MOST_VARIABLES = 10;

function services({ dna }: View): Block {
  const told = new Set(dna.architecture.testServices?.map((each) => each.name));
  // A server that only CI starts serves the tests.
  const used = (dna.services ?? []).filter(({ evidence }) => evidence.some(({ kind }) => kind !== 'ci'));
  const untold = used.filter((each) => !told.has(each.name));
  const show = (each: Service) => [each.name, each.version ?? []].flat().map(name).join(' ');
  return inline(untold.length < used.length ? '- Other services:' : '- Services:', untold, show, {
    useful: 8,
  });
}

/** The example file that lists most of them, or else the file that reads most, if it has half. */
function homeOf(variables: EnvVar[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { listedIn, readAt } of variables)
    for (const path of [...listedIn, ...readAt.map((each) => each.path)]) increment(counts, path);
  const examples = new Set(variables.flatMap(({ listedIn }) => listedIn));
  const ranked = mostFirst(counts);
  return (ranked.find(([path]) => examples.has(path)) ??
    ranked.find(([, count]) => count * 2 > variables.length))?.[0];
}

function environment(view: View): Block {
  const { dna, fileAt } = view;
  const all = (dna.envVars ?? []).filter((each) => !AMBIENT.test(each.name));
  const readers = ({ readAt }: EnvVar) =>
    readAt.filter(({ path }) => fileAt.get(path)?.category !== 'tooling').length;
  // What the project documents and its code reads comes first, and of that, what has to be set.
  const weight = (each: EnvVar) =>
    (each.listedIn.length > 0 && each.readAt.length > 0 ? 4 : 0) +
    (each.hasDefault ? 0 : 2) +
    Math.log2(1 + readers(each));
  const variables = all
    .filter((each) => each.listedIn.length > 0 || readers(each) > 0)
    .sort((a, b) => weight(b) - weight(a));
  const home = homeOf(variables);
  const render = (count: number): string[] => {
    const names = (hasDefault: boolean) =>
      variables
        .slice(0, count)
        .flatMap((each) => (each.hasDefault === hasDefault ? name(each.name) : []))
        .join(', ');
    const parts = [
      names(false),
      names(true) && `with a default: ${names(true)}`,
      ...more(variables.length - count),
    ];
    return [`- Environment${home ? ` (see ${name(home)})` : ''}: ${parts.filter(Boolean).join('; ')}`];
  };
  return { size: headOf(variables, MOST_VARIABLES, view).length, least: 3, useful: 8, render };
}

export const surroundings = (view: View): Block[] => [services(view), environment(view)];
