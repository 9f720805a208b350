import { testCases } from '../support/cases.js';

const project = (name: string, deps = '') => `def project, do: [app: :${name}, deps: [${deps}]]`;
const COLONY = 'lib/hive/colony.ex';

testCases([
  {
    name: 'modules are followed through aliases, and through what `use` brings',
    fixture: 'languages/elixir',
    namedEdges: [
      'colony -> hive',
      'colony -> queen',
      'colony -> scale',
      'colony -> units',
      'colony_test -> colony',
      'hive -> colony',
      'hive -> scale',
      'hive -> units',
    ],
    external: ['nimble_csv'],
    unresolved: [],
    cycles: 0,
  },
  {
    name: 'the clauses of a function are one symbol, with the result of its spec and no string values',
    fixture: 'languages/elixir',
    exported: { [COLONY]: ['Colony', 'Frame', 'Colony.t', 'Colony.check', 'Colony.sign_in'] },
    symbols: {
      [`${COLONY}#Colony`]: { kind: 'class', signature: ': Hive' },
      [`${COLONY}#Frame`]: { signature: '(grams)' },
      [`${COLONY}#Colony.check`]: {
        signature: '(%{frames: []}) :: {:ok, number} | {:error, atom}',
        loc: { start: 17, end: 21 },
      },
      [`${COLONY}#Colony.sign_in`]: { signature: String.raw`(token \\ "…", realm \\ "…", name \\ "…")` },
      [`${COLONY}#Colony.log`]: { exported: false },
    },
  },
  {
    name: 'an alias ends with its block, and a name in a string is no use',
    files: {
      'long.ex': 'defmodule Far.Item do\nend',
      'short.ex': 'defmodule Item do\nend',
      'text.ex': 'defmodule Text do\nend',
      'user.ex': [
        'defmodule User do',
        '  def a do',
        '    alias Far.Item',
        '    Item.new("Text.trim()")',
        '  end',
        '  def b, do: %Item{}',
        'end',
      ].join('\n'),
    },
    namedEdges: ['user -> long', 'user -> short'],
  },
  {
    name: 'an operator is a function',
    files: { 'a.ex': 'defmodule A do\n  def left <~> right when left > 0, do: right\nend' },
    symbols: { 'a.ex#A.<~>': { signature: '(left <~> right)' } },
  },
  {
    name: 'components in a sigil are uses',
    files: {
      'layouts.ex': 'defmodule Web.Layouts do\nend',
      'page.ex':
        'defmodule Web.Page do\n  def render(assigns), do: ~H"<Web.Layouts.app>Page.</Web.Layouts.app>"\nend',
    },
    namedEdges: ['page -> layouts'],
  },
  {
    name: 'a project sees its dependencies and no stranger',
    files: {
      'a/mix.exs': project('a', '{:b, path: "../b"}'),
      'a/lib/a.ex': 'defmodule A do\n  alias A.Gone\n  import Ecto.Query\n  def f, do: {B.f(), C.f()}\nend',
      'b/mix.exs': project('b'),
      'b/lib/b.ex': 'defmodule B do\nend',
      'c/mix.exs': project('c'),
      'c/lib/c.ex': 'defmodule C do\nend',
    },
    namedEdges: ['a -> b'],
    unresolved: ['a/lib/a.ex:2'],
    external: ['ecto'],
  },
]);
