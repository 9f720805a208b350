// Names that lie outside the analysed source: the platform's, a library's, or generated.
import { lazy } from '../../model/collections.js';
import type { Project } from '../language.js';
import { type Dialect, outward } from '../shared/namespaces/dialect.js';

/** Scala lets an import leave out `scala.`. */
const STANDARD =
  /^(java|jdk|sun|kotlin|scala|annotation|collection|concurrent|language|reflect|com\.sun|org\.w3c|org\.xml\.sax|javax\.(annotation\.processing|crypto|imageio|lang|management|naming|net|script|security|sound|sql|swing|tools|xml))(\.|$)/;
/** Roots that many unrelated libraries share, so that it takes one more name to tell them apart. */
const SHARED_ROOT =
  /^(com|org|net|io|cn|dev|app|me|co|de|fr|ch|edu|javax|jakarta|kotlinx|androidx|(com|io)\.(github|google|squareup|fasterxml)|org\.(apache|eclipse|jetbrains))$/;
/** What Android's build, Dagger, AutoValue, QueryDSL, JPA's metamodel, Play and sbt generate. */
const GENERATED =
  /\.(R|BR|Res|BuildConfig|BuildInfo|databinding|generated|html|routes|(Dagger|Hilt_|AutoValue_|Q)[A-Z]\w+|[A-Z]\w+(_|Directions|Args))(\.|$)/;
/** Play's router, and the classes that it adds to every application's `controllers`. */
const FROM_PLAY = /^(router\.|views$|controllers\.Assets)/;
const SOURCE_EXTENSIONS = ['.java', '.kt', '.groovy', '.scala', '.aidl'];

function libraryOf(specifier: string): string {
  return outward(specifier).findLast((name) => !SHARED_ROOT.test(name)) ?? specifier;
}

/** The package that an imported name is in, going by the convention that types are capitalised. */
const packageOf = (specifier: string) => specifier.replace(/\.[A-Z].*/, '');

export function describeLibraries({
  tree,
  documents,
  manifests,
  files,
}: Project): Pick<Dialect, 'isStandard' | 'listedLibrary' | 'libraryOf' | 'isMadeElsewhere'> {
  const modules = new Set(manifests.map(({ name }) => name));
  const listed = new Set(
    manifests.flatMap(({ dependencies }) =>
      dependencies.flatMap(({ name }) => {
        const [group, artifact] = name.split(':');
        return group && artifact && !modules.has(artifact) ? [group] : [];
      }),
    ),
  );
  const declared = new Set(Array.from(files.values(), ({ facts }) => facts.namespace));
  const protoPackages = lazy(() => {
    const texts = tree.paths
      .filter((path) => path.endsWith('.proto'))
      .map((path) => documents.text(path) ?? '');
    return new Set(
      texts.map(
        (text) => (/\bjava_package\s*=\s*"([\w.]+)/.exec(text) ?? /^package ([\w.]+)/m.exec(text))?.[1],
      ),
    );
  });
  const twirlPackages = lazy(
    () => new Set(tree.paths.map((path) => /\/twirl\/(.+)\/[^/]+$/.exec(path)?.[1]?.replaceAll('/', '.'))),
  );
  function isUnread(specifier: string): boolean {
    const type = /\.([A-Z]\w*)/.exec(specifier)?.[1];
    const end = `${packageOf(specifier).replaceAll('.', '/')}/${type}`;
    return SOURCE_EXTENSIONS.some((extension) =>
      tree
        .named(type + extension)
        .some((path) => path.endsWith(end + extension) && !files.get(path)?.facts.namespace),
    );
  }
  return {
    isStandard: (specifier) => STANDARD.test(specifier),
    libraryOf,
    listedLibrary(specifier) {
      const nearest = outward(specifier).find((name) => listed.has(name) || declared.has(name));
      return nearest && listed.has(nearest) && !declared.has(packageOf(specifier))
        ? libraryOf(specifier)
        : undefined;
    },
    isMadeElsewhere: (specifier) =>
      GENERATED.test(specifier) ||
      FROM_PLAY.test(specifier) ||
      outward(specifier).some((name) => twirlPackages().has(name)) ||
      outward(specifier).some((name) => protoPackages().has(name)) ||
      isUnread(specifier),
  };
}
