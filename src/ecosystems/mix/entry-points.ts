import { declaredEntry, type EntryPointFinder } from '../shared/entry-points.js';
import type { Package, Survey } from '../shared/survey.js';
import { mixCode } from './manifest.js';

/** The file of `Shop.WebAPI` is `lib/shop/web_api.ex`. */
function fileOfModule(module: string | undefined): string | undefined {
  const stem = module?.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_');
  return stem && `lib/${stem.toLowerCase().replaceAll('.', '/')}.ex`;
}

/** Only a project that is published to Hex describes its package. */
export const isMixLibrary = ({ path }: Package, survey: Survey): boolean =>
  /\bpackage:/.test(mixCode(path, survey));

export const mixEntryPoints: EntryPointFinder = (own, survey) => {
  const code = mixCode(own.path, survey);
  const named = (pattern: RegExp) => fileOfModule(pattern.exec(code)?.[1]);
  // A library starts processes of its own in such a module too, and nobody enters there.
  const started = isMixLibrary(own, survey)
    ? []
    : declaredEntry(own, survey, 'application', undefined, named(/\bmod:\s*\{\s*([\w.]+)/));
  const main = [`lib/${own.name}.ex`, named(/\bdefmodule +([\w.]+)\.Mix\w+/)];
  return [
    ...declaredEntry(own, survey, 'command', own.name, named(/\bmain_module:\s*([\w.]+)/)),
    ...(started.length > 0 ? started : declaredEntry(own, survey, 'library', own.name, ...main)),
  ];
};
