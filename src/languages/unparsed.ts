// Languages that are recognised by their extension and not parsed.
import type { Unparsed } from '../model/dna.js';
import { extensionOf } from '../model/paths.js';

type Kind = Pick<Unparsed, 'language' | 'kind'>;

const EXTENSIONS: Record<Kind['kind'], Record<string, string>> = {
  code: {
    ada: 'adb ads',
    assembly: 'asm s',
    clojure: 'clj cljs cljc',
    cobol: 'cob cbl',
    coffeescript: 'coffee',
    crystal: 'cr',
    cython: 'pyx',
    elm: 'elm',
    'emacs lisp': 'el',
    erlang: 'erl hrl',
    fortran: 'f f90 f95 f03',
    'f#': 'fs fsx',
    gdscript: 'gd',
    gleam: 'gleam',
    groovy: 'groovy',
    haskell: 'hs lhs',
    haxe: 'hx',
    julia: 'jl',
    jupyter: 'ipynb',
    lean: 'lean',
    lisp: 'lisp',
    nim: 'nim',
    nix: 'nix',
    'objective-c or matlab': 'm mm',
    ocaml: 'ml mli',
    odin: 'odin',
    pascal: 'pas',
    perl: 'pl pm',
    powershell: 'ps1 psm1',
    purescript: 'purs',
    qml: 'qml',
    r: 'r',
    racket: 'rkt',
    rescript: 'res',
    shell: 'zsh fish',
    tcl: 'tcl',
    terraform: 'tf',
    vala: 'vala',
    'verilog or v': 'v sv',
    vhdl: 'vhd vhdl',
    'vim script': 'vim',
    'visual basic': 'vb',
  },
  template: {
    eex: 'eex heex',
    ejs: 'ejs',
    handlebars: 'hbs handlebars mustache',
    html: 'html',
    jsp: 'jsp',
    liquid: 'liquid',
    pug: 'pug',
    templ: 'templ',
    templates: 'gohtml tmpl tpl',
    xaml: 'xaml axaml',
  },
  resource: {
    graphql: 'graphql graphqls gql',
    protobuf: 'proto',
    shaders: 'glsl hlsl wgsl frag vert metal',
    sql: 'sql',
    styles: 'css scss sass less styl',
    translations: 'po xlf xliff arb resx strings ftl',
  },
};

const BY_EXTENSION = new Map<string, Kind>(
  Object.entries(EXTENSIONS).flatMap(([kind, languages]) =>
    Object.entries(languages).flatMap(([language, extensions]) => {
      const own = { language, kind } as Kind;
      return extensions.split(' ').map((extension) => [`.${extension}`, own] as const);
    }),
  ),
);
const TRANSLATION_DATA = /(^|\/)(_?locales?|i18n|l10n|lang|translations)\/.*\.(json|ya?ml|toml|properties)$/;

/** The same object for every file of a language. */
export function unparsedKindOf(path: string): Kind | undefined {
  return BY_EXTENSION.get(TRANSLATION_DATA.test(path) ? '.po' : extensionOf(path).toLowerCase());
}
