// A workspace in Structurizr's language, with a view for each level of C4.
import { unique } from '../../model/collections.js';
import type { DnaOutput, Service } from '../../model/dna.js';
import { clip } from '../../model/text.js';
import { buildC4Model, type Container } from './c4-model.js';

const LONGEST_TEXT = 200;
const STORES: Service['kind'][] = ['database', 'cache', 'search', 'storage'];
const STYLES = { Store: 'shape Cylinder', Queue: 'shape Pipe', External: 'border dashed' };

/** The language has no escape for a backslash, nor for `${NAME}`, which it fills in from the environment. */
const plain = (text: string): string =>
  clip(text, LONGEST_TEXT)
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replaceAll('\\', '\u29f5')
    .replaceAll('${', '$ {')
    .trim();

const quoted = (...texts: string[]): string =>
  texts.map((text) => `"${plain(text).replaceAll('"', '\\"')}"`).join(' ');

const block = (head: string, lines: string[]): string[] => [
  `${head} {`,
  ...lines.map((line) => `  ${line}`),
  '}',
];

/** No two elements of one parent may have the same name. */
function createNamer(): (name: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    const stem = plain(clip(wanted, LONGEST_TEXT / 2)) || 'unnamed';
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem} (${count})`;
    taken.add(name.toLowerCase());
    return name;
  };
}

function container(
  { id, name, description, technology, components }: Container,
  distinct: (name: string) => string,
): string[] {
  const distinctPart = createNamer();
  return block(
    `${id} = container ${quoted(distinct(name), description, technology)}`,
    components.map((each) => `${each.id} = component ${quoted(distinctPart(each.name), each.description)}`),
  );
}

const view = (head: string): string[] => block(head, ['include *', 'autoLayout lr']);

export function formatC4(dna: DnaOutput): string {
  const { containers, links, containerAt } = buildC4Model(dna);
  const [distinctSystem, distinctContainer] = [createNamer(), createNamer()];
  const title = quoted(distinctSystem(dna.metadata.projectName), dna.metadata.description ?? '');
  // A server that only CI starts serves the tests.
  const services = (dna.services ?? [])
    .filter(({ evidence }) => evidence.some(({ kind }) => kind !== 'ci'))
    .map((service, index) => ({ ...service, id: `s${index}` }));
  const code = containers.flatMap((each) => container(each, distinctContainer));
  const servers = services.flatMap(({ id, name, kind, version }) => {
    const tag = STORES.includes(kind) ? 'Store' : kind === 'queue' ? 'Queue' : 'Service';
    const technology = version ? `${name} ${version}` : name;
    return kind === 'api'
      ? []
      : `${id} = container ${quoted(distinctContainer(name), kind, technology, tag)}`;
  });
  const outside = services.flatMap(({ id, name, kind }) =>
    kind === 'api' ? `${id} = softwareSystem ${quoted(distinctSystem(name), '', 'External')}` : [],
  );
  const uses = services.flatMap(({ id, evidence }) =>
    unique(evidence.flatMap(({ kind, path }) => (kind === 'client' && containerAt(path)?.id) || [])).map(
      (user) => `${user} -> ${id} "Uses"`,
    ),
  );
  const lines = block(`workspace ${title}`, [
    '# Written by code-dna.',
    ...block('model', [
      ...block(`project = softwareSystem ${title}`, [...code, ...servers]),
      ...outside,
      ...links.map(
        ({ from, to, kind }) => `${from} -> ${to} ${kind === 'http' ? '"Calls" "HTTP"' : '"Imports"'}`,
      ),
      ...uses,
    ]),
    ...block('views', [
      ...view('systemContext project "context"'),
      ...view('container project "containers"'),
      ...containers.flatMap(({ id, components }) =>
        components.length > 1 ? view(`component ${id} "components-${id}"`) : [],
      ),
      ...block(
        'styles',
        Object.entries(STYLES).flatMap(([tag, style]) => block(`element "${tag}"`, [style])),
      ),
    ]),
  ]);
  return `${lines.join('\n')}\n`;
}
