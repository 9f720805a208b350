import { memoize, unique } from '../../model/collections.js';
import type { ModuleMap, ModuleNode, SymbolEntry } from '../../model/dna.js';
import type { SymbolFact } from '../../model/facts.js';
import { baseOf, dirOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';

function reexportsOf({ facts }: SourceFile): string[] {
  return unique(
    facts.imports.flatMap(({ kind, names, specifier }) =>
      kind === 'reexport'
        ? names.map(({ name, as }) => as ?? (name === '*' ? `* from ${specifier}` : name))
        : [],
    ),
  );
}

function fileNode(file: SourceFile, uses: Map<SymbolFact, number>): ModuleNode {
  const { path, role, category, language, hash, facts } = file;
  const symbols = facts.symbols.map((symbol): SymbolEntry => {
    const { doc, constant, namespace, receiver, isStatic, fileLocal, platform, ...entry } = symbol;
    return uses.has(symbol) ? { ...entry, uses: uses.get(symbol) } : entry;
  });
  const reexports = reexportsOf(file);
  const { loc, complexity } = facts;
  return {
    ...{ name: baseOf(path), path, type: 'file', role, category, language, loc, hash, complexity, symbols },
    ...(reexports.length > 0 && { reexports }),
  };
}

export function buildModuleMap(
  name: string,
  files: readonly SourceFile[],
  uses: Map<SymbolFact, number>,
): ModuleMap {
  const root: ModuleNode = { name, path: '.', type: 'directory', children: [] };
  const folderAt: (path: string) => ModuleNode = memoize((path: string) => {
    if (path === '') return root;
    const folder: ModuleNode = { name: baseOf(path), path, type: 'directory', children: [] };
    folderAt(dirOf(path)).children?.push(folder);
    return folder;
  });
  for (const file of files) folderAt(dirOf(file.path)).children?.push(fileNode(file, uses));
  return { root };
}
