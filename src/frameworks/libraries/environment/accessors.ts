// How each language, and its usual libraries, read a variable by its name. Each pattern ends with its bracket.
import type { Family } from '../../../model/families.js';

/** Projects wrap the accessor to convert or to check: `getEnvInt`, `require_env`, `envOr`. */
const WRAPPER =
  /\b(?:(?:[gG]et|[mM]ust|[rR]ead|[rR]equired?|[lL]ookup|[oO]ptional|[bB]ool|[iI]nt)(?:_?[A-Za-z]{1,8}?){0,2}?_?[eE]nv(?:ironment)?(?![a-z])\w{0,24}|[eE]nv_?(?:[oO]r|[bB]ool|[iI]nt|[sS]tr|[lL]ist|[fF]lag|[vV]ar)\w{0,16})\(/;

const ACCESSORS: Record<Family, RegExp> = {
  web: /\b(?:process\.env(?:\?\.)?\[|Bun\.env\[|(?:Deno|Netlify)\.env\.get\(|[eE]nv\.get\(|(?<![.\w])env(?:\.(?:int|bool|array|json))?\(|[cC]onfig(?:Service)?\.get(?:OrThrow)?(?:<\w+>)?\()/,
  python:
    /\b(?:os\.environ(?:\[|\.(?:get|pop)\()|getenv\(|(?<![.\w])env(?:\.(?:str|bool|int|float|list|tuple|dict|json|url|path|db|db_url|cache|cache_url))?\()/,
  go: /\b(?:os\.(?:Getenv|LookupEnv)|syscall\.Getenv|env\.Get\w*|cli\.EnvVars|Envar)\(/,
  rust: /\b(?:env|dotenvy?)::var(?:_os)?\(/,
  jvm: /\b(?:System\.getenv(?:\(\)\.get(?:OrDefault)?)?\(|System\.getenv\(\)\[|sys\.env(?:\.get(?:OrElse)?)?\(|Properties\.envOr\w+\(|dotenv(?:\.get\(|\[))/,
  csharp: /\bGetEnvironmentVariable\(/,
  ruby: /\bENV(?:\[|\.(?:fetch|key\?|has_key\?|include\?)\()/,
  php: /(?:(?<![\w>:$])(?:get)?env\(|\$_ENV\[|\bEnv::get\()/,
  swift: /\b(?:processInfo\.environment\[|Environment\.get\(|getenv\()/,
  dart: /\b(?:Platform\.environment\[|dotenv\.env\[|dotenv\.(?:get|maybeGet)\()/,
  elixir: /\bSystem\.(?:get_env|fetch_env!?)\(/,
  lua: /\bos\.getenv\(/,
  zig: /\b(?:getenvZ?|getEnvVarOwned|hasEnvVar(?:Constant)?)\(/,
  solidity: /\bvm\.env\w+\(/,
};

/** Libraries that go by a plain name, and so count only in a file that imports them. */
const IMPORTED: Record<Family, [sign: RegExp, accessor: RegExp][]> = {
  rust: [[/\buse std::env::(?:var|\{[^}]*\bvar)\b/, /(?<![.:\w])var(?:_os)?\(/]],
  python: [
    [/^from os import .*\benviron\b/m, /(?<![.\w])environ(?:\[|\.get\()/],
    [/^from (?:decouple|starlette\.config) import /m, /(?<![.\w])config\(/],
  ],
};

/** The accessors themselves, whose argument is a variable's name whatever its case. */
export const CERTAIN =
  /getenv|LookupEnv|environ\b|process\.env|Deno|ENV\b|::var|EnvironmentVariable|System\./i;

export function accessorsIn(family: Family, text: string): RegExp {
  const imported = (IMPORTED[family] ?? []).flatMap(([sign, accessor]) => (sign.test(text) ? accessor : []));
  const patterns = [ACCESSORS[family] ?? [], imported, WRAPPER].flat();
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
}
