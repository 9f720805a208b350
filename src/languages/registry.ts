import { extensionOf } from '../model/paths.js';
import { c } from './c/index.js';
import { cpp } from './cpp/index.js';
import { csharp } from './csharp/index.js';
import { dart } from './dart/index.js';
import { elixir } from './elixir/index.js';
import { go } from './go/index.js';
import { java } from './java/index.js';
import { javascript } from './javascript/index.js';
import { kotlin } from './kotlin/index.js';
import type { Language } from './language.js';
import { php } from './php/index.js';
import { python } from './python/index.js';
import { ruby } from './ruby/index.js';
import { rust } from './rust/index.js';
import { scala } from './scala/index.js';
import { solidity } from './solidity/index.js';
import { svelte } from './svelte/index.js';
import { swift } from './swift/index.js';
import { typescript } from './typescript/index.js';
import { vue } from './vue/index.js';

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
  vue,
  svelte,
];

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap((language) => language.extensions.map((each) => [each, language] as const)),
);

export function languageOfPath(path: string): Language | undefined {
  return BY_EXTENSION.get(extensionOf(path).toLowerCase());
}

/** By id, name, alias or extension, in any case. */
export function languageNamed(name: string): Language | undefined {
  const wanted = name.trim().toLowerCase().replace(/^\./, '');
  const isCalled = (language: Language) =>
    [language.id, language.name.toLowerCase(), ...(language.aliases ?? [])].includes(wanted);
  return LANGUAGES.find(isCalled) ?? BY_EXTENSION.get(`.${wanted}`);
}
