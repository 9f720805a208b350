import { append } from '../model/collections.js';
import type { SourceFile } from '../model/source-file.js';
import { usersThroughHeaders } from './headers.js';

/** From source file to source file, a few steps reach the whole of a C program, and each is costly to work out. */
const HEADER_STEPS = 2;

/** Every file from which imports lead to one of `targets`, with the length of the shortest way, nearest first. */
export function filesReaching(
  files: readonly SourceFile[],
  targets: readonly SourceFile[],
): Map<SourceFile, number> {
  const importers = new Map<string, SourceFile[]>();
  for (const file of files) for (const link of file.links) append(importers, link.to, file);
  const importersOf = (path: string) => importers.get(path) ?? [];
  const throughHeaders = usersThroughHeaders(files, importersOf);
  const distances = new Map(targets.map((file) => [file, 0]));
  for (const [file, distance] of distances) {
    for (const importer of [
      ...importersOf(file.path),
      ...(distance < HEADER_STEPS ? throughHeaders(file) : []),
    ]) {
      if (!distances.has(importer)) distances.set(importer, distance + 1);
    }
  }
  return distances;
}
