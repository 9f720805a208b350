// What a Razor file takes from where it lies: its namespace, and the usings of the folders above it.
import type { ImportFact } from '../../model/facts.js';
import { ancestorsOf, dirOf, joinPath, relativeTo, stemOf } from '../../model/paths.js';
import type { ParsedFile } from '../../model/source-file.js';
import type { Project } from '../language.js';

function importFilesOf(path: string, { files }: Project): ParsedFile[] {
  const name = path.endsWith('.razor') ? '_Imports.razor' : '_ViewImports.cshtml';
  return ancestorsOf(path).flatMap((folder) => files.get(joinPath(folder, name)) ?? []);
}

export const usingsAbove = (path: string, project: Project): ImportFact[] =>
  importFilesOf(path, project).flatMap(({ facts }) => facts.imports);

/** A folder that names a namespace, to which those below it add their names. */
function rootOf(path: string, project: Project): [folder: string, namespace: string] {
  const stated = importFilesOf(path, project).find(({ facts }) => facts.namespace);
  if (stated) return [dirOf(stated.path), stated.facts.namespace ?? ''];
  const projects = project.manifests.filter((each) => each.path.endsWith('.csproj'));
  const [home] = ancestorsOf(path).flatMap((folder) =>
    projects.filter(({ directory }) => directory === folder),
  );
  if (!home) return ['', ''];
  const given = /<RootNamespace>([\w.]+)</.exec(project.documents.text(home.path) ?? '')?.[1];
  return [home.directory, given ?? stemOf(home.path)];
}

export function inItsNamespace(file: ParsedFile, project: Project): ParsedFile {
  if (file.facts.namespace) return file;
  const [folder, root] = rootOf(file.path, project);
  const parts = [root, ...dirOf(relativeTo(file.path, folder)).split('/')].filter(Boolean);
  return { ...file, facts: { ...file.facts, namespace: parts.join('.').replace(/[- ]/g, '_') } };
}
