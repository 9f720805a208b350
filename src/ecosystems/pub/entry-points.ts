import { relativeTo, stemOf } from '../../model/paths.js';
import { declaredEntry, type EntryPointFinder } from '../shared/entry-points.js';
import type { Package, Survey } from '../shared/survey.js';
import { needsFlutter } from './manifest.js';

/** An application has one for each flavour, as `lib/main_staging.dart`. */
const MAIN_FILE = /^lib\/main(?:[_.]\w+)?\.dart$/;
const PROGRAM = /^bin\/([^/]+)\.dart$/;

export const pubEntryPoints: EntryPointFinder = (own, survey) => {
  const files = own.production.map(({ path }) => relativeTo(path, own.directory));
  const mains = needsFlutter(own) ? files.filter((file) => MAIN_FILE.test(file)) : [];
  return [
    ...mains.flatMap((file) => declaredEntry(own, survey, 'application', undefined, file)),
    ...(mains.length > 0 ? [] : declaredEntry(own, survey, 'library', own.name, `lib/${own.name}.dart`)),
    ...files
      .filter((file) => PROGRAM.test(file))
      .flatMap((file) => declaredEntry(own, survey, 'command', stemOf(file), file)),
  ];
};

export const isPubLibrary = (own: Package, survey: Survey): boolean =>
  pubEntryPoints(own, survey, false)[0]?.kind === 'library';
