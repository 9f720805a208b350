import type { ParsedFile } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';
import { linkByName } from '../../shared/named.js';
import { store } from './facts.js';

/** A table that has a file to itself is all that the file exports. */
const TABLE_FILE = /(^|\/)(actions|mutations|getters)\.[jt]s$/;

const offeredBy = (file: ParsedFile) => [
  ...(store.of(file)?.offered ?? []),
  ...(TABLE_FILE.test(file.path) ? file.facts.symbols.map(({ name }) => name) : []),
];

const linkStores = linkByName({
  wanted: (file) => store.of(file)?.wanted,
  offered: offeredBy,
  binding: (name) => ({ name: 'default', members: [name] }),
});

/** Redux and event emitters dispatch by name too. Nuxt 2 brings Vuex with it. */
export const createLinker: CreateLinker = (project, linksOf) =>
  project.manifests.some(({ dependencies }) =>
    dependencies.some(({ name }) => name === 'vuex' || name === 'nuxt'),
  )
    ? linkStores(project, linksOf)
    : () => undefined;
