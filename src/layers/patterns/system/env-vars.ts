import type { Survey } from '../../../ecosystems/shared/survey.js';
import { ENV_TEMPLATES } from '../../../frameworks/registry.js';
import { compareText } from '../../../model/collections.js';
import type { EnvVar } from '../../../model/dna.js';
import { isMaintained } from '../../../model/source-file.js';
import type { EnvFact } from '../../../model/system-facts.js';
import type { OwnDocuments } from './own-documents.js';

/** Only a file whose name says that it is a sample is opened: `.env` and `.env.production` hold real values. */
const EXAMPLE_FILE =
  /(?:^|\/)(?:(?:[\w.-]*\.)?env(?:\.[\w-]+)?[._-](?:example|sample|template|tpl|dist|defaults)|\.?(?:example|sample|template)\.env)$/;
/** An optional variable is often listed behind a comment sign. */
const LISTED = /^(?:[ \t]*(?:export )?([A-Za-z_]\w{0,99}) ?=|# ?(?:export )?([A-Z][A-Z\d_]{1,99})=)/;
const OPEN_QUOTE = /^[^=]*= ?(["'])(?!.*\1)/;
/** The last line of a key in base64 ends with `=` too. */
const ENCODED = /^(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d]{16,}=+\s*$/;

/** Lines within a value of several lines name nothing, whatever they look like. */
function namesListed(text: string): string[] {
  const names: string[] = [];
  let closing: string | undefined;
  for (const line of text.split(/\r\n?|\n/)) {
    if (closing) {
      if (line.includes(closing)) closing = undefined;
      continue;
    }
    const [, set, optional] = LISTED.exec(line) ?? [];
    const name = set ?? optional;
    if (name && !ENCODED.test(line)) names.push(name);
    if (set) closing = OPEN_QUOTE.exec(line)?.[1];
    if (!closing && line.includes('-----BEGIN') && !line.includes('-----END')) closing = '-----END';
  }
  return names;
}

function readsIn(text: string, pattern: RegExp): EnvFact[] {
  return text.split('\n').flatMap((line, index) =>
    Array.from(/^\s*(?:#|\/\/)/.test(line) ? [] : line.matchAll(pattern), ({ groups }) => ({
      name: groups?.name ?? '',
      line: index + 1,
      hasDefault: groups?.fallback !== undefined,
    })),
  );
}

/** In order of name. */
export async function findEnvVars({ files, documents }: Survey, own: OwnDocuments): Promise<EnvVar[]> {
  const found = new Map<string, EnvVar>();
  function named(name: string): EnvVar {
    const variable = found.get(name) ?? { name, hasDefault: false, readAt: [], listedIn: [] };
    found.set(name, variable);
    return variable;
  }
  function add(path: string, reads: EnvFact[]): void {
    for (const { name, line, hasDefault = false } of reads.toSorted((a, b) => a.line - b.line)) {
      const variable = named(name);
      variable.hasDefault ||= hasDefault;
      if (variable.readAt.at(-1)?.path !== path) variable.readAt.push({ path, line });
    }
  }

  for (const file of files) if (file.facts.envVars && isMaintained(file)) add(file.path, file.facts.envVars);
  for (const { files: pattern, read } of ENV_TEMPLATES)
    for (const path of await own(pattern)) add(path, readsIn(documents.text(path) ?? '', read));
  for (const path of await own(EXAMPLE_FILE))
    for (const name of new Set(namesListed(documents.text(path) ?? ''))) named(name).listedIn.push(path);
  return [...found.values()].sort((a, b) => compareText(a.name, b.name));
}
