// The part of Architecture that tells what the project needs around it to run.
import { groupBy, increment, mostFirst } from '../../../model/collections.js';
import type { EnvVar, Service } from '../../../model/dna.js';
import { baseOf } from '../../../model/paths.js';
import { splitWords } from '../../../model/words.js';
import { name } from '../../escape.js';
import { type Block, inline } from '../section.js';
import { headOf, SHORT_BRIEF, type View } from '../view.js';

/** The system, the shell or the runtime sets these, so they tell nothing of a project. */
const AMBIENT =
  /^(?:PATH(?:EXT)?|HOME|USER(?:NAME|PROFILE)?|LOGNAME|SHELL|PWD|(?:COLOR)?TERM(?:_\w+)?|LANG|LC_\w+|TZ|TMP(?:DIR)?|TEMP|EDITOR|VISUAL|PAGER|COLUMNS|LINES|(?:WAYLAND_)?DISPLAY|HOSTNAME|CI|(?:NO|FORCE)_COLOR|(?:LOCAL)?APPDATA|COMSPEC|SYSTEMROOT|WINDIR|XDG_\w+|NODE_ENV|NEXT_RUNTIME|BUNDLE_GEMFILE|npm_\w+|CARGO_\w+|OUT_DIR|GIT_(?:DIR|WORK_TREE|INDEX_FILE|\w+_PATHSPECS)|GO(?:PATH|ROOT|OS|ARCH)|PYTHON\w+|GITHUB_(?:ACTIONS|OUTPUT|ENV)|(?:HTTPS?|NO|ALL)_PROXY)$/i;
/** What a server cannot start without, whatever it is called. */
const SETTING =
  /^(?:PORT|(?:DATABASE|DB|REDIS|MONGO(?:DB)?|POSTGRES|MYSQL)_(?:UR[LI]|HOST|USER(?:NAME)?|PASS(?:WORD)?|NAME)|(?:APP|BASE)_URL)$|(?:^|_)(?:SECRET(?:_KEY)?|API_KEY)$/;
/** In a project's name, these tell what it is for, and start the variables of that. */
const PLATFORM = /^(git|node|python|docker|aws|npm)$/;
/** Fewer, out of more, are no picture of how the project is set up. */
const LEAST_TOLD = 3;
/** In a short brief. More is a listing, which the snapshot has. */
const MOST_VARIABLES = 10;
/** Servers that stand in for another, whose clients they serve. A project that knows both runs on either. */
const STAND_INS = new Map([
  ['valkey', 'redis'],
  ['mariadb', 'mysql'],
  ['opensearch', 'elasticsearch'],
]);
const originalOf = (server: string): string => STAND_INS.get(server) ?? server;

function services({ dna }: View): Block {
  const told = new Set(dna.architecture.testServices?.map((each) => originalOf(each.name)));
  // A server that only CI starts serves the tests.
  const running = (dna.services ?? []).filter(({ evidence }) => evidence.some(({ kind }) => kind !== 'ci'));
  // A library needs none of the services that it has an adapter for.
  const isLibrary = dna.architecture.entryPoints[0]?.kind === 'library';
  const used = running.filter(
    ({ evidence }) => !isLibrary || evidence.some(({ kind }) => kind === 'compose'),
  );
  const untold = used.filter((each) => !told.has(originalOf(each.name)));
  const show = (each: Service) => [each.name, each.version ?? []].flat().map(name).join(' ');
  const choices = [...groupBy(untold, (each) => originalOf(each.name)).values()];
  const label = untold.length < used.length ? '- Other services:' : '- Services:';
  return inline(label, choices, (same) => same.map(show).join(' or '), {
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

/** The starts that mark variables as the project's own. */
function ownPrefixes({ dna }: View): Set<string> {
  const words = splitWords(baseOf(dna.metadata.projectName.replace(/\/v\d+$/, '')));
  return new Set([...words.filter((word) => !PLATFORM.test(word)), words.join('')]);
}

const prefixOf = (variable: EnvVar): string => variable.name.replace(/_.*/, '').toLowerCase();

/** Code reads many variables in passing. Those are told that are documented, named after the project, or needed by a server. */
function environment(view: View): Block {
  const { dna, fileAt } = view;
  const readers = ({ readAt }: EnvVar) =>
    readAt.filter(({ path }) => fileAt.get(path)?.category !== 'tooling').length;
  const all = (dna.envVars ?? []).filter(
    (each) =>
      !AMBIENT.test(each.name) &&
      (each.listedIn.length > 0 || (readers(each) > 0 && /^[A-Z]/.test(each.name))),
  );
  const prefixes = ownPrefixes(view);
  const isTold = (each: EnvVar) =>
    each.listedIn.length > 0 || prefixes.has(prefixOf(each)) || SETTING.test(each.name);
  const weight = (each: EnvVar) =>
    (each.listedIn.length > 0 ? 4 : 0) +
    (SETTING.test(each.name) ? 2 : 0) +
    (each.hasDefault ? 0 : 0.5) +
    Math.log2(1 + readers(each));
  const variables = (view.budget > SHORT_BRIEF ? all : all.filter(isTold)).sort(
    (a, b) => Number(isTold(b)) - Number(isTold(a)) || weight(b) - weight(a),
  );
  const home = homeOf(variables);
  // Code that finds a variable missing mostly goes on, so none is marked as required or as having a default.
  const label = `- Environment${home ? ` (see ${name(home)})` : ''}:`;
  const size = all.length > variables.length && variables.length < LEAST_TOLD ? 0 : variables.length;
  return {
    ...inline(label, variables, (each) => name(each.name), { least: 3, useful: 8 }),
    size: Math.min(size, headOf(variables, MOST_VARIABLES, view).length),
  };
}

export const surroundings = (view: View): Block[] => [services(view), environment(view)];
