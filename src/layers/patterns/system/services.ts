import type { Survey } from '../../../ecosystems/shared/survey.js';
import { DRIVER_CHOICES, kindOfServer, serviceOfLibrary } from '../../../frameworks/registry.js';
import { compareText, groupBy } from '../../../model/collections.js';
import type { Service } from '../../../model/dna.js';
import { dirOf } from '../../../model/paths.js';
import { captures } from '../../../model/text.js';
import type { BackingService } from '../automation/backing-services.js';
import { readCiJobs } from '../automation/ci/index.js';
import { COMPOSE_FILE, readCompose } from '../automation/compose.js';
import type { OwnDocuments } from './own-documents.js';

const KINDS: Service['kind'][] = ['database', 'cache', 'queue', 'search', 'storage', 'mail', 'api'];
const LOADED_BY_NAME: Service['kind'][] = ['database', 'cache'];
/** Here a client does nothing until it is imported, whereas a driver is loaded by its name. */
const IMPORTS_ITS_CLIENTS = new Set(['web', 'python', 'go']);

interface Sighting extends Omit<Service, 'evidence'> {
  evidence: Service['evidence'][number];
  /** One sighting of a kind is kept for each: a package's folder, or a file. */
  place: string;
}

function ofLibrary(library: string, path: string, place: string): Sighting[] {
  const service = serviceOfLibrary(library);
  return service ? [{ ...service, evidence: { kind: 'client', path, name: library }, place }] : [];
}

function clients({ production, packages, packageOf }: Survey): Sighting[] {
  const found: Sighting[] = [];
  for (const file of production) {
    for (const library of file.external)
      if (serviceOfLibrary(library))
        found.push(...ofLibrary(library, file.path, packageOf(file)?.directory ?? ''));
  }
  for (const { dependencies, families, directory, path } of packages) {
    const needsImport = families.some((family) => IMPORTS_ITS_CLIENTS.has(family));
    const listed = dependencies.flatMap(({ name, scope, source = path }) =>
      scope === 'runtime' ? ofLibrary(name, source, directory) : [],
    );
    found.push(...listed.filter(({ kind }) => LOADED_BY_NAME.includes(kind) || !needsImport));
  }
  return found;
}

async function chosenDrivers({ documents }: Survey, own: OwnDocuments): Promise<Sighting[]> {
  const found: Sighting[] = [];
  for (const { files, choice } of DRIVER_CHOICES) {
    for (const path of await own(files)) {
      for (const driver of captures(documents.text(path) ?? '', choice)) {
        const service = serviceOfLibrary(driver);
        if (service) found.push({ ...service, evidence: { kind: 'client', path }, place: dirOf(path) });
      }
    }
  }
  return found;
}

const started = ({ name, version }: BackingService, evidence: Sighting['evidence']): Sighting => ({
  name,
  kind: kindOfServer(name),
  version,
  evidence,
  place: evidence.path,
});

async function servers(survey: Survey, own: OwnDocuments): Promise<Sighting[]> {
  const composed = await Promise.all((await own(COMPOSE_FILE)).map((path) => readCompose(path, survey)));
  return [
    ...composed.flat().map((each) => started(each, { kind: 'compose', path: each.source, name: each.key })),
    ...(await readCiJobs(survey)).flatMap(({ source, services }) =>
      services.map((each) => started(each, { kind: 'ci', path: source })),
    ),
  ];
}

/** Databases first and outside APIs last; of one kind, those with the most evidence first. */
export async function findServices(survey: Survey, own: OwnDocuments): Promise<Service[]> {
  const all = [...clients(survey), ...(await chosenDrivers(survey, own)), ...(await servers(survey, own))];
  return Array.from(
    groupBy(all, ({ name }) => name),
    ([name, same]): Service => {
      const version = same.find((each) => each.version)?.version;
      const places = groupBy(same, ({ evidence, place }) => `${evidence.kind} ${place}`);
      const evidence = [...places.values()].flatMap(([first]) => first?.evidence ?? []);
      return { name, kind: same[0]?.kind ?? 'api', ...(version && { version }), evidence };
    },
  ).sort(
    (a, b) =>
      KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
      b.evidence.length - a.evidence.length ||
      compareText(a.name, b.name),
  );
}
