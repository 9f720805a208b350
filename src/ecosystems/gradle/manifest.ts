import { entriesAt, stringAt } from '../../model/loose.js';
import type { Dependency } from '../../model/manifest.js';
import { ancestorsOf, baseOf, dirOf, joinPath } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import {
  beside,
  dependency,
  type ManifestReader,
  type ManifestSource,
  onePerFolder,
  withoutComments,
} from '../shared/manifest.js';

const DECLARATION =
  /\b(\w*(?:[iI]mplementation|[aA]pi|[cC]ompileOnly|[rR]untimeOnly|[cC]ompile))[ (]+(?:\w*[pP]latform\()?(?:["']([\w.-]+:[\w.-]+)(?::([^"':@]+))?|libs\.([\w.]+))/g;
const PLUGIN = /\b(?:id[ (]+|apply[ (]+plugin ?[:=] ?)["']([\w.-]+)["'](?!.*\bapply[ (]+false)/g;
/** A plugin often sets the version of the libraries that go with it. */
const PLUGIN_VERSION = /\bid[ (]+["']([\w.-]+)["'][ )]+version[ (]+["']([^"']+)["']/g;
const PLUGIN_ALIAS = /\balias\(libs\.plugins\.([\w.]+)\)(?!.*\bapply[ (]+false)/g;
const PUBLISHES = /\bmaven[-.]?publish|^publishing\b/im;

/** An entry of the nearest version catalog, by the name under which build scripts reach it. */
function catalogOf(path: string, { tree, documents }: ManifestSource) {
  const file = ancestorsOf(path)
    .map((folder) => joinPath(folder, 'gradle/libs.versions.toml'))
    .find(tree.has);
  const toml = file && documents.toml(file);
  const section = (name: string) =>
    new Map(entriesAt(toml, name).map(([alias, entry]) => [alias.replace(/[-_]/g, '.'), entry]));
  const [libraries, plugins] = [section('libraries'), section('plugins')];
  return {
    plugin: (alias: string) =>
      stringAt(plugins.get(alias), 'id') ?? stringAt(plugins.get(alias))?.split(':')[0],
    library(alias: string): [name?: string, version?: string] {
      const entry = libraries.get(alias);
      if (entry === undefined) return [];
      const coordinates = stringAt(entry) ?? stringAt(entry, 'module');
      const [group, artifact, version] = coordinates?.split(':') ?? [
        stringAt(entry, 'group'),
        stringAt(entry, 'name'),
      ];
      const referenced = stringAt(toml, 'versions', stringAt(entry, 'version', 'ref') ?? '');
      return [`${group}:${artifact}`, version ?? stringAt(entry, 'version') ?? referenced];
    },
  };
}

function scopeOf(configuration: string): Dependency['scope'] {
  if (/test|debug/i.test(configuration)) return 'development';
  return /compileOnly/i.test(configuration) ? 'peer' : 'runtime';
}

export const gradleManifest: ManifestReader = {
  find: (tree) =>
    onePerFolder([
      ...['build', 'settings'].flatMap((stem) => [
        ...tree.named(`${stem}.gradle.kts`),
        ...tree.named(`${stem}.gradle`),
      ]),
      // Large builds name each script after its module.
      ...tree.paths.filter(
        (path) =>
          (path.endsWith('.gradle') || path.endsWith('.gradle.kts')) &&
          baseOf(path).startsWith(`${baseOf(dirOf(path))}.gradle`),
      ),
    ]),
  read(path, source) {
    const code = (file: string) => withoutComments(source.documents.text(file), '//');
    const build = code(path);
    const settings = code(beside(path, 'settings.gradle.kts')) || code(beside(path, 'settings.gradle'));
    const catalog = catalogOf(path, source);
    const included = captures(settings, /\binclude[\s(]+((?:["'][^"'\n]+["'][\s,]*)+)/g).join();
    return {
      name: /rootProject\.name\s*=\s*["']([^"'$]+)["']/.exec(settings)?.[1] ?? baseOf(dirOf(path)),
      description: /^description\s*=?\s*(["'])([^\n$]+)\1\s*$/m.exec(build)?.[2]?.replace(/^"+|"+$/g, ''),
      published:
        PUBLISHES.test(build) ||
        /^POM_/m.test(source.documents.text(beside(path, 'gradle.properties')) ?? ''),
      dependencies: [
        ...[...build.matchAll(DECLARATION)].flatMap(([, configuration = '', literal, pinned, alias]) => {
          const [name, version] = alias ? catalog.library(alias) : [literal, pinned];
          return name ? [dependency(name, version, scopeOf(configuration))] : [];
        }),
        ...Array.from(build.matchAll(PLUGIN_VERSION), ([, id = '', version]) =>
          dependency(id, version, 'indirect'),
        ),
      ],
      plugins: [
        ...captures(build, PLUGIN),
        ...captures(build, PLUGIN_ALIAS).flatMap((alias) => catalog.plugin(alias) ?? []),
        ...captures(build, /^[ \t]*(application)[ \t]*\{?\s*$/gm),
      ],
      members: captures(included, /["']:?([^"',]+)["']/g).map((name) => name.replaceAll(':', '/')),
    };
  },
};
