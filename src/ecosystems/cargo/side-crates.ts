import type { FileCategory } from '../../model/dna.js';
import { valueAt } from '../../model/loose.js';
import type { Manifest } from '../../model/manifest.js';
import { isWithin } from '../../model/paths.js';
import type { Neighbours } from '../ecosystem.js';

/** With more than this share of the Rust files, a crate is a part of the product, published or not. */
const MOST_OF_CODE = 0.1;

/** A small program that is kept from the registry, beside a crate that is not, serves the maintainers. */
export function cargoCategoryOf(own: Manifest, project: Neighbours): FileCategory | undefined {
  const { documents, tree, manifests, files } = project;
  const isWithheld = valueAt(documents.toml(own.path), 'package', 'publish') === false;
  if (!isWithheld || own.directory === '' || tree.has(`${own.directory}/src/lib.rs`)) return undefined;
  if (!manifests.some(({ published, ecosystem }) => published && ecosystem === own.ecosystem))
    return undefined;
  const code = [...files.keys()].filter((path) => path.endsWith('.rs'));
  return code.filter((path) => isWithin(path, own.directory)).length < code.length * MOST_OF_CODE
    ? 'tooling'
    : undefined;
}
