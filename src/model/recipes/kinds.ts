// What a path says of a file of any type. Patterns can be asked about too.

const TEST =
  /(^|\/)(tests?|specs?|__\w+__|testdata|fixtures?|e2e|testing|[\w.]*[.a-z]Tests?)\/|[._-](test|spec)s?\.|(^|\/)test_|[a-z>](Tests?|Spec)\.\w+$/;
const LOCK =
  /(^|\/)([^/]+\.lock(b|file)?|[^/]+[-.]lock\.(json|ya?ml|hcl)|npm-shrinkwrap\.json|go\.(work\.)?sum|Package\.resolved)$/;
const CHANGELOG =
  /(^|\/)(\.changeset|changelogs?(\.d)?|changes|news(fragments)?|rel(ease)?-?notes)\/|(^|\/)(change_?-?log|changes|history|news|releases|release[-_]?notes)([-_.][^/]*)?(?<=\.md|\.rst|\.txt|\.adoc|\.rdoc|log|changes|news|history)$/i;
const PROSE = /\.(mdx?|rst|adoc|rdoc)$|(^|\/)(docs?|documentation|website|examples?)\//;
const SCHEMA =
  /\.(proto|graphqls?|gql|prisma|thrift|avsc|fbs|capnp|xsd|sql|y|g4|peg(js|gy)?|rl)$|(openapi|swagger|schema)[^/]*\.(json|ya?ml)$/i;
const GENERATED = /(^|[/._-])(generated|autogen|gen|min|pb)[/._-]|(^|\/)db\/(schema\.rb|structure\.sql)$/;
const USUAL_LIST =
  /(^|\/)(index|mod|lib|__init__|all|registry|register|plugins|routes|router|urls)\.[^/]+$|(^|\/)(CMakeLists\.txt|Makefile\.am|meson\.build)$/i;

/** Named like a file in which others are registered. */
export const isUsualList = (path: string): boolean => USUAL_LIST.test(path);
export const isTestPath = (path: string): boolean => TEST.test(path);
export const isLockFile = (path: string): boolean => LOCK.test(path);
export const isChangelog = (path: string): boolean => CHANGELOG.test(path);
export const isProse = (path: string): boolean => PROSE.test(path);
/** Such files have code generated from them. */
export const isSchema = (path: string): boolean => SCHEMA.test(path);
export const looksGenerated = (path: string): boolean => GENERATED.test(path);

const LOCALE = /(?:^|[/._-])[a-z]{2,3}(?:[-_][A-Za-z]{2,5})?(?=[/.])/g;
const ENGLISH = /(?:^|[/._-])en(?:[-_](?:US|GB|us|gb))?(?=[/.])/;
/** Where these hold the original strings, their names tell no language. */
const UNMARKED_STRINGS = /\/values\/strings\.xml$|\.(properties|resx)$/;

export const holdsOriginalStrings = (path: string): boolean =>
  ENGLISH.test(path) || UNMARKED_STRINGS.test(path);

/** Whether `path` is `original` with another language in its name. */
export function isTranslationOf(original: string, path: string): boolean {
  const bare = original.replace(ENGLISH, '');
  return [...path.matchAll(LOCALE)].some(
    ({ 0: locale, index }) => path.slice(0, index) + path.slice(index + locale.length) === bare,
  );
}
