// Reads the packages that a repository declares. It runs none of their code.
import { compareText } from '../model/collections.js';
import type { Diagnostic } from '../model/dna.js';
import { isRecord, listAt } from '../model/loose.js';
import type { Manifest } from '../model/manifest.js';
import { dirOf } from '../model/paths.js';
import { withoutAddresses } from '../model/text.js';
import { ECOSYSTEMS } from './registry.js';
import type { ManifestSource } from './shared/manifest.js';

const oneLine = (text: string | undefined) => text?.replace(/\s+/g, ' ').trim() || undefined;

/** A file that parses and is of the wrong shape would otherwise read as empty, with no word of why. */
async function shapeFaults(
  path: string,
  tables: readonly string[],
  { documents }: ManifestSource,
): Promise<string[]> {
  const format = path.endsWith('.toml') ? 'toml' : path.endsWith('.yaml') ? 'yaml' : 'json';
  const document = await documents[format](path);
  if (document === undefined) return [];
  if (!isRecord(document)) return ['not read: it does not hold an object'];
  // PHP writes an empty map as an empty list.
  const isMisshapen = (key: string) => !isRecord(document[key]) && listAt(document, key).length > 0;
  return tables.filter(isMisshapen).map((key) => `"${key}" is not read: it must map names to values`);
}

/** Every manifest of the tree, those of tests and samples too, ordered by folder. */
export async function readManifests(
  source: ManifestSource,
  report: (diagnostic: Diagnostic) => void,
): Promise<Manifest[]> {
  const manifests: Manifest[] = [];
  for (const { id: ecosystem, manifest } of ECOSYSTEMS) {
    if (!manifest) continue;
    const { find, read, tables } = manifest;
    for (const path of find(source.tree).toSorted()) {
      for (const message of tables ? await shapeFaults(path, tables, source) : [])
        report({ kind: 'manifest', path, message });
      const contents = await read(path, source);
      if (!contents) continue;
      const labels = {
        name: oneLine(contents.name),
        description: oneLine(withoutAddresses(contents.description ?? '')),
      };
      manifests.push({ path, directory: dirOf(path), ecosystem, ...contents, ...labels });
    }
  }
  return manifests.sort((a, b) => compareText(a.directory, b.directory));
}
