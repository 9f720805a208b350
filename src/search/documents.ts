// Which files are searched: the analysed source, and the text files around it.

import { selection } from '../config/selection.js';
import { languageOfPath } from '../languages/registry.js';
import { baseOf } from '../model/paths.js';
import { isMaintained, type SourceFile } from '../model/source-file.js';
import { isTemplate } from '../model/templates.js';
import type { RunContext } from '../run/context.js';

/** `resource` is a template, a style sheet, SQL or config; `aside` is sample, vendored or generated matter. */
export type DocumentKind = 'code' | 'resource' | 'translation' | 'docs' | 'test' | 'aside';

export interface Document {
  path: string;
  kind: DocumentKind;
  source?: SourceFile;
}

/** By file name. These are never opened, even when they are tracked or their extension is a language's. */
const SECRET =
  /^\.env|\.env$|\.env\.(?![cm]?[jt]sx?$)|^env\.(local|dev|prod|stag|test|example|sample)\w*$|\.(pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|asc|crt|cer|der|ovpn|tfvars|tfstate)(\.(json|bak|backup|old|txt|enc))?$|^id_(rsa|dsa|ecdsa|ed25519)|^[._](netrc|npmrc|pypirc|pgpass|htpasswd|git-credentials|dockercfg|dev\.vars)$|^kubeconfig|(^|[._-])(secrets?|credentials?|service[-_]?account(key)?)([._-][\w.-]*)?\.(json|ya?ml|toml|ini|cfg|conf|txt|xml|properties|enc)$|^\.?(secrets?|credentials)$/i;
const SECRET_FOLDER = /(^|\/)(\.ssh|\.aws|\.gnupg|\.?secrets|\.envs?)\//;

/** Not worth opening: binary by its name, bulk data, or written by a tool. */
const NO_PROSE =
  /\.(png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|svg|psd|pdf|eps|[ot]tf|woff2?|eot|mp[34]|wav|ogg|webm|mov|zip|t?gz|bz2|xz|7z|tar|jar|whl|exe|dll|so|dylib|[ao]|class|pyc|wasm|bin|dat|db|sqlite3?|mo|np[yz]|pkl|parquet|[ct]sv|map|snap|lock|lockb|sum|log|ipynb)$|[.-]min\.\w+$|-lock\.(json|yaml)$|(^|\/)(LICEN[CS]E|COPYING|AUTHORS|\.mailmap)(\.\w+)?$/i;

const TRANSLATION =
  /\.(pot?|arb|xlf|xliff|resx|strings|xcstrings|ftl)$|(^|\/)(lang|locales?|i18n|l10n|intl|translations?|_locales|messages)\/.*\.(json5?|ya?ml|toml|properties|ini|xml)$|(^|\/)(strings\.xml|messages\w*\.properties|([\w-]+\.)?en([-_][A-Z]{2})?\.(json|ya?ml|toml))$/;
/** Source files there are translations when they declare next to nothing. */
const TRANSLATION_FOLDER = /(^|\/)(lang|locales?|i18n|l10n|translations?)\//;
const TEST_FOLDER = /(^|\/)(tests?|specs?|__tests__|e2e|cypress|test-?data|fixtures?|__\w+__)\//i;
const ASIDE =
  /(^|\/)(_?vendor(ed)?|third[-_]?party|extern|dist|examples?|samples?|demos?|bench(marks?)?|\.changeset|changelog\w*)\/|(^|\/)(CHANGE(S|LOG)|HISTORY|NEWS|RELEASE[-_]?NOTES)[^/]*$|ISSUE_TEMPLATE|PULL_REQUEST_TEMPLATE/i;
/** By its serial number, or in Alembic's folder. The code that runs migrations has neither. */
const MIGRATION =
  /(^|\/)(\w*migrations?|migrate)\/([^/]+\/)?(V\d+[_.]|(Version)?\d{3})|(^|\/)(alembic|migrations)\/versions\//i;
const DOCS = /\.(mdx?|markdown|rst|adoc|org|tex|rdoc|[1-8])$|^(docs?|website)\/|(^|\/)README[^/]*$/i;

export const isMigration = ({ path }: Document): boolean => MIGRATION.test(path);

export const isIssueTemplate = ({ path }: Document): boolean => /(^|\/)\.?issue_templates?[/.]/i.test(path);

function kindOfText(path: string): DocumentKind {
  if (TEST_FOLDER.test(path) || ASIDE.test(path)) return 'aside';
  if (TRANSLATION.test(path)) return 'translation';
  return DOCS.test(path) ? 'docs' : 'resource';
}

function kindOfSource(file: SourceFile): DocumentKind {
  if (isTemplate(file)) return kindOfText(file.path);
  if (!isMaintained(file)) return file.category === 'test' ? 'test' : 'aside';
  const isTable = file.facts.complexity <= 1 && file.facts.symbols.every(({ kind }) => kind === 'variable');
  return isTable && TRANSLATION_FOLDER.test(file.path) ? 'translation' : 'code';
}

export async function listDocuments(run: RunContext, files: readonly SourceFile[]): Promise<Document[]> {
  const sources = files
    .filter(({ path }) => !SECRET.test(baseOf(path)))
    .map((source) => ({ path: source.path, kind: kindOfSource(source), source }));
  if (run.settings.languages) return sources;
  const isSelected = await selection(run.settings);
  const isSafe = (path: string) => !SECRET.test(baseOf(path)) && !SECRET_FOLDER.test(path);
  const analysed = new Set(files.map(({ path }) => path));
  const texts = run.tree.paths
    .filter((path) => !analysed.has(path))
    .filter((path) => !languageOfPath(path) && !NO_PROSE.test(path) && isSafe(path) && isSelected(path))
    .map((path) => ({ path, kind: kindOfText(path) }));
  await run.tree.preload?.(texts.map(({ path }) => path));
  return [...sources, ...texts];
}
