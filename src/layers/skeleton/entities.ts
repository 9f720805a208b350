// The data model: asks each ORM that the project uses, and puts the answers together.
import { selection } from '../../config/selection.js';
import { type Found, type Orm, ormFacts } from '../../frameworks/orm.js';
import { ORMS } from '../../frameworks/registry.js';
import { NO_CACHE } from '../../host/cache.js';
import { append, lazy } from '../../model/collections.js';
import type { Entity, FileCategory } from '../../model/dna.js';
import { messageOf } from '../../model/errors.js';
import { familyOf } from '../../model/families.js';
import { isMaintained, type SourceFile } from '../../model/source-file.js';
import { openDocumentCache } from '../../reading/fact-cache.js';
import { readDocuments } from '../../reading/read-documents.js';
import type { RunContext } from '../../run/context.js';
import { createCategorizer } from './categories.js';
import type { Origins } from './origins.js';

const NO_FACTS = { symbols: [], imports: [], complexity: 0, nesting: 0, loc: 0 };

const counts = (orm: Orm, category: FileCategory): boolean =>
  isMaintained({ category }) || (category === 'generated' && orm.isOftenGenerated === true);

/** The project's own schema files, under the ORM that reads each. */
async function documentPaths(run: RunContext, files: readonly SourceFile[]): Promise<Map<Orm, string[]>> {
  const paths = new Map<Orm, string[]>();
  const readers = ORMS.filter(({ documents }) => documents);
  const tools = lazy(() =>
    Promise.all([
      selection(run.settings),
      createCategorizer({ ...run, files: new Map(files.map((file) => [file.path, file])) }),
    ]),
  );
  for (const path of run.tree.paths) {
    const orm = readers.find(({ documents }) => documents?.paths.test(path));
    if (!orm) continue;
    const [isSelected, categoryOf] = await tools();
    if (isSelected(path) && counts(orm, categoryOf({ path, language: '', hash: '', facts: NO_FACTS })))
      append(paths, orm, path);
  }
  return paths;
}

export async function findEntities(
  run: RunContext,
  files: readonly SourceFile[],
  origins: Origins,
): Promise<Entity[]> {
  const pathsOf = await documentPaths(run, files);
  const cache =
    run.useCache && pathsOf.size > 0 ? openDocumentCache(run.tree.root, run.repository) : NO_CACHE;
  const withFacts = files.filter(({ facts }) => facts.own);
  const found: (Found & { source: string })[] = [];
  for (const orm of ORMS) {
    const paths = pathsOf.get(orm) ?? [];
    const { of: factsOf } = ormFacts(orm.name);
    const isInCode = withFacts.some((file) => counts(orm, file.category) && factsOf(file));
    if (!isInCode && paths.length === 0) continue;
    const documents = orm.documents
      ? await readDocuments(paths, orm.documents.parser, { ...run, cache })
      : [];
    for (const { path, problem } of documents) if (problem) run.report({ kind: 'schema', path, ...problem });
    const own = files.filter(
      ({ language, category }) => familyOf(language) === orm.family && counts(orm, category),
    );
    const finder = await orm.finder();
    try {
      for (const entity of finder.findEntities({ files: own, documents, origins }))
        found.push({ ...entity, source: orm.name });
    } catch (error) {
      run.report({
        kind: 'schema',
        message: `the entities of ${orm.name} were not read: ${messageOf(error)}`,
      });
    }
  }
  cache.save();
  return found.length > 0 ? (await import('./entity-list.js')).listEntities(found) : [];
}
