import { unique } from '../../model/collections.js';
import { baseOf, dirOf } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import {
  beside,
  dependency,
  firstNamed,
  type ManifestReader,
  type ManifestSource,
  withoutComments,
} from '../shared/manifest.js';
import { heldBy, settingOf } from '../shared/scala.js';

/** `"group" %% "artifact" % version % Test`. */
const DEPENDENCY = /"([\w.-]+)"\s*%{1,3}\s*"([\w.-]+)"\s*%\s*(?:"([^"\n]*)"|([\w.]+))\)?(?:\s*%\s*"?(\w+))?/g;
const PLUGIN = /\baddSbtPlugin\(\s*"([\w.-]+)"\s*%+\s*"([\w.-]+)"/g;
const ENABLED = /\benablePlugins\(([^()]*)\)/g;
const PUBLISHES = /\b(scmInfo|developers|tlBaseVersion|pomExtra|mimaPreviousArtifacts)\b/;

/** A build is its `build.sbt` and the files in `project/`, where dependencies and versions are often kept. */
export function sbtCode(path: string, { tree, documents }: ManifestSource): string {
  const folder = beside(path, 'project');
  const more = tree.paths.filter((each) => /\.(sbt|scala)$/.test(each) && dirOf(each) === folder);
  return [path, ...more].map((each) => withoutComments(documents.text(each), '//')).join('\n');
}

export const sbtManifest: ManifestReader = {
  find: firstNamed('build.sbt'),
  read(path, source) {
    // This one builds the build.
    if (baseOf(dirOf(path)) === 'project') return undefined;
    const code = sbtCode(path, source);
    const plugins = Array.from(code.matchAll(PLUGIN), ([, group, artifact]) => `${group}:${artifact}`);
    const listed = Array.from(code.matchAll(DEPENDENCY), ([, group, artifact, version, holder, scope = '']) =>
      dependency(
        `${group}:${artifact}`,
        version ?? heldBy(code, holder ?? ''),
        /test|^it$/i.test(scope) ? 'development' : 'runtime',
      ),
    );
    // Where several projects are named, the first need not speak for the build.
    const isNamedOnce = code.match(/\bname *:=/g)?.length === 1;
    return {
      name: isNamedOnce ? settingOf(code, 'name', ':=') : undefined,
      description: isNamedOnce ? settingOf(code, 'description', ':=') : undefined,
      published: PUBLISHES.test(code) || undefined,
      dependencies: listed.filter(({ name }) => !plugins.includes(name)),
      plugins: unique([...plugins, ...captures(code, ENABLED).flatMap((list) => list.match(/\w+/g) ?? [])]),
    };
  },
};
