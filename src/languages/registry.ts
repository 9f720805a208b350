import { dialectOf, extensionOf } from '../model/paths.js';
import { isTemplate } from '../model/templates.js';
import { angular } from './angular/index.js';
import { astro } from './astro/index.js';
import { bash } from './bash/index.js';
import { blade } from './blade/index.js';
import { c } from './c/index.js';
import { cpp } from './cpp/index.js';
import { csharp } from './csharp/index.js';
import { dart } from './dart/index.js';
import { elixir } from './elixir/index.js';
import { erb } from './erb/index.js';
import { go } from './go/index.js';
import { haml } from './haml/index.js';
import { java } from './java/index.js';
import { javascript } from './javascript/index.js';
import { jinja } from './jinja/index.js';
import { kotlin } from './kotlin/index.js';
import type { Language } from './language.js';
import { lua } from './lua/index.js';
import { mdx } from './mdx/index.js';
import { php } from './php/index.js';
import { python } from './python/index.js';
import { razor } from './razor/index.js';
import { ruby } from './ruby/index.js';
import { rust } from './rust/index.js';
import { scala } from './scala/index.js';
import { solidity } from './solidity/index.js';
import { svelte } from './svelte/index.js';
import { swift } from './swift/index.js';
import { twig } from './twig/index.js';
import { typescript } from './typescript/index.js';
import { vue } from './vue/index.js';
import { zig } from './zig/index.js';

export const LANGUAGES: readonly Language[] = [
  typescript,
  javascript,
  python,
  go,
  rust,
  java,
  kotlin,
  scala,
  csharp,
  ruby,
  php,
  swift,
  c,
  cpp,
  solidity,
  dart,
  elixir,
  lua,
  bash,
  zig,
  vue,
  svelte,
  astro,
  mdx,
  angular,
  erb,
  haml,
  blade,
  twig,
  razor,
  jinja,
];

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap((language) => language.extensions.map((each) => [each, language] as const)),
);

const BY_ID = new Map(LANGUAGES.map((language) => [language.id, language]));

/** The language that reads a file by its extension, be it code or a template. */
export function readerOfPath(path: string): Language | undefined {
  return BY_EXTENSION.get(dialectOf(path)) ?? BY_EXTENSION.get(extensionOf(path).toLowerCase());
}

/** The language of a path that its extension shows to be code, and no template. */
export function languageOfPath(path: string): Language | undefined {
  const language = readerOfPath(path);
  return language && !isTemplate({ language: language.id, path }) ? language : undefined;
}

/** That of an analysed file, which its path may not tell. */
export const languageOf = ({ language = '' }: { language?: string }): Language | undefined =>
  BY_ID.get(language);

/** The path as extractors and the cache see it: with one of the language's own extensions. */
export function pathAsRead(path: string, language: Language): string {
  return readerOfPath(path) === language ? path : path + language.extensions[0];
}

/** By id, name, alias or extension, in any case. */
export function languageNamed(name: string): Language | undefined {
  const wanted = name.trim().toLowerCase().replace(/^\./, '');
  const isCalled = (language: Language) =>
    [language.id, language.name.toLowerCase(), ...(language.aliases ?? [])].includes(wanted);
  return LANGUAGES.find(isCalled) ?? BY_EXTENSION.get(`.${wanted}`);
}
