import { describe, expect, test } from 'vitest';
import { formatAnswer, formatMarkdown, impact } from '../../src/lib.js';
import { analyzeFiles, diagnostics, edges } from '../support/dna.js';
import { type Files, folder } from '../support/project.js';

const listed = (dna) =>
  dna.interfaces.map(({ group, name }) => (group ? `${group}/${name}` : name)).join(', ');

const CASES: [name: string, files: Files, expected: string][] = [
  [
    'commander',
    {
      'src/cli.js': `import { Command } from 'commander';\nimport { makeSync } from './sync.js';
const program = new Command().name('tool');
const remote = program.command('remote').description('x');
remote.command('add <name>').action(add);
program.command('a', 'own file').command('b', 'own file');
program.addCommand(makeSync());`,
      'src/sync.js': `import { Command } from 'commander';\nexport function makeSync() { const c = new Command('sync'); c.command('all'); return c; }`,
    },
    'tool/a, tool/b, tool/remote, tool/remote add, tool/sync, tool/sync all',
  ],
  [
    'yargs',
    {
      'src/cli.js': `import yargs from 'yargs';\nyargs().command('$0', 'x').command('db <what>', 'x', (y) => y.command('seed', 'x')).command({ command: 'serve', describe: 'x', handler() {} });`,
    },
    'db, db seed, serve',
  ],
  [
    'click, and no chat bot',
    {
      'tool/cli.py': `import click\nfrom tool.db import db\n@click.group()\ndef tool(): pass\n@tool.command()\ndef run_all(): pass\ntool.add_command(db)\n@bot.command()\ndef ping(): pass`,
      'tool/db.py': `import click\n@click.group()\ndef db(): pass\n@db.command("init")\ndef init_db(): pass`,
    },
    'tool/db, tool/db init, tool/run-all',
  ],
  [
    'typer',
    {
      'tool/cli.py': `import typer\nfrom tool import users\napp = typer.Typer()\napp.add_typer(users.app, name="users")`,
      'tool/users.py': `import typer\napp = typer.Typer()\n@app.command()\ndef create(): pass`,
    },
    'users, users create',
  ],
  [
    'argparse and Django',
    {
      'tool/cli.py': `def main():\n  parser = argparse.ArgumentParser(prog="tool")\n  sub = parser.add_subparsers()\n  p = sub.add_parser("db")\n  p.add_subparsers().add_parser("up")\n  p = sub.add_parser("run")`,
      'shop/management/commands/reindex.py': 'class Command: pass',
    },
    'manage.py/reindex, tool/db, tool/db up, tool/run',
  ],
  [
    'cobra',
    {
      'go.mod': 'module example.org/tool',
      'root.go': `package main\nimport prs "example.org/tool/pr"\nvar root = &cobra.Command{Use: "tool"}\nfunc init() { root.AddCommand(prs.New()) }`,
      'pr/pr.go': `package pr\nfunc New() *cobra.Command {\n cmd := &cobra.Command{Use: "pr <command>"}\n cmd.AddCommand(list)\n return cmd\n}`,
      'pr/lost.go': `package pr\nfunc under(some *cobra.Command) { some.AddCommand(&cobra.Command{Use: "lost"}) }`,
      'pr/list.go': `package pr\nvar list = &cobra.Command{Use: "list"}`,
    },
    'tool/pr, tool/pr list',
  ],
  [
    'urfave/cli',
    {
      'main.go': `package main\nimport "github.com/urfave/cli/v2"\nvar app = &cli.App{Name: "tool", Commands: []*cli.Command{{Name: "db", Subcommands: []*cli.Command{{Name: "up"}}}}}`,
    },
    'tool/db, tool/db up',
  ],
  [
    'clap',
    {
      'src/main.rs': `#[derive(Subcommand)]\nenum Top { DryRun, #[command(name = "db")] Database(Db) }\n#[derive(Args)]\nstruct Db { #[command(subcommand)] what: Option<What> }\n#[derive(Subcommand)]\nenum What { Up }
fn cli() -> Command { Command::new("tool").subcommand(Command::new("built").about("x")) }`,
    },
    'db, db up, dry-run, tool/built',
  ],
  [
    'Thor',
    {
      'lib/cli.rb': `class Db < Thor\n  desc "up", "x"\n  def up; end\nend\nclass Cli < Thor\n  desc "db COMMAND", "x"\n  subcommand "db", Db\nend`,
    },
    'db, db up',
  ],
  [
    'Symfony and Artisan',
    {
      'src/A.php': `<?php\n#[AsCommand(name: 'app:add-user')]\nclass A extends Command {}`,
      'src/B.php': `<?php\nclass B extends Command { protected $signature = 'mail:send {user}'; }`,
    },
    'app:add-user, artisan/mail:send',
  ],
  [
    'picocli and ArgumentParser',
    {
      'src/Tool.java': `import picocli.CommandLine.Command;\n@Command(name = "tool", subcommands = {Up.class})\nclass Tool {}\n@Command(name = "up")\nclass Up {}`,
      'src/math.swift': `struct Math: ParsableCommand {\n  static let configuration = CommandConfiguration(subcommands: [AddUp.self])\n}\nstruct AddUp: ParsableCommand {}`,
    },
    'math/add-up, tool/up',
  ],
  [
    'GraphQL schemas',
    {
      'api/schema.graphql':
        'type Query {\n  "type Mutation { no: Int }"\n  user(id: ID!): User\n}\ntype User { name: String }',
      'src/schema.js':
        'export const types = gql`\n  extend type Mutation {\n    rename(to: String): User\n  }\n`;',
    },
    'Mutation/rename, Query/user',
  ],
  [
    'GraphQL resolvers',
    {
      'app/query_type.rb': 'class QueryType < Base\n  field :all_users, [User]\nend',
      'app/schema.py':
        'import strawberry\n@strawberry.type\nclass Mutation:\n    @strawberry.mutation\n    def add_book(self): pass',
      'src/r.ts': `import { Query } from '@nestjs/graphql';\nclass R {\n  @Query(() => A, { name: 'author' })\n  getAuthor() {}\n  @Query(() => A)\n  posts(@Query() no) {}\n}`,
    },
    'Query/allUsers, Mutation/addBook, Query/author, Query/posts',
  ],
  [
    'gRPC',
    {
      'proto/cart.proto':
        'service Carts {\n  // rpc Old(A) returns (B);\n  rpc Get(A) returns (B) { option (x) = { get: "/{id" }; }\n  rpc Put(A) returns (B);\n}',
      'tests/other.proto': 'service Other { rpc Get(A) returns (B); }',
    },
    'Carts/Get, Carts/Put',
  ],
];

test.each(CASES)('reads %s', async (_, files, expected) => {
  expect(listed(await analyzeFiles(files))).toBe(expected);
});

test('the brief folds subcommands under the one above', async () => {
  const brief = formatMarkdown(await analyzeFiles(CASES[0][1]));
  expect(brief).toContain('Subcommands in src/: `tool` a, b, remote (add), sync (all)');
});

test('a broken schema is a diagnostic', async () => {
  const dna = await analyzeFiles({
    'a.graphql': 'type Query { a: "hidden" }',
    'b.proto': 'service A { rpc B(',
  });
  expect(diagnostics(dna, 'manifest').map(({ path }) => path)).toEqual(['a.graphql', 'b.proto']);
  expect(JSON.stringify(dna)).not.toContain('hidden');
});

describe('requests', () => {
  const SERVER = {
    'server/pyproject.toml': '[project]\nname = "server"\ndependencies = ["fastapi"]',
    'server/main.py': `from fastapi import FastAPI\napp = FastAPI()
@app.get("/api/users/me")\ndef me(): pass
@app.get("/api/users/{id}")\ndef one(id): pass
@app.delete("/api/users/{id}")\ndef drop(id): pass
@app.post("/api/users")\ndef add(): pass`,
  };
  const hole = (name) => `$\{${name}}`;

  test.each([
    ['web/a.ts', `fetch(\`/api/users/${hole('id')}?full=1\`)`, 'one'],
    ['web/a.ts', `fetch(\`${hole('base')}/api/users/${hole('id')}\`, { method: 'DELETE' })`, 'drop'],
    ['web/a.ts', `api.get<User>('/users/me'); axios.post('/api/users', {})`, 'me add'],
    ['web/a.ts', `request({ url: '/api/users/' + id, method: 'delete' })`, 'drop'],
    [
      'web/a.ts',
      `fetch('https://other.example/api/users/me'); cache.get('/api/users/me'); fetch('/api/v2/users/me')`,
      '',
    ],
    [
      'web/a.ts',
      `const BASE = 'https://other.example';\nfetch(\`${hole('BASE')}/users/me\`); axios.put('/api/users')`,
      '',
    ],
    [
      'bot/a.py',
      `requests.post(f"{base}/api/users")\nhttpx.get("http://localhost:8000/api/users/%s" % id)`,
      'add one',
    ],
    [
      'bot/a.go',
      `package bot\nfunc f() { http.NewRequest(http.MethodDelete, fmt.Sprintf("%s/api/users/%d", base, id), nil) }`,
      'drop',
    ],
    ['bot/A.cs', `class A { void F() { httpClient.GetFromJsonAsync<User>($"api/users/{id}"); } }`, 'one'],
    ['server/other.py', `client.get("/users/me")`, ''],
  ])('%s: %s', async (path, source, expected) => {
    const dna = await analyzeFiles({ ...SERVER, [path]: source });
    expect(dna.httpCalls.map(({ handler }) => handler).join(' ')).toBe(expected);
    expect(edges(dna)).toEqual([]);
  });

  test('impact of a handler reaches the client and the screen that uses it', async () => {
    const root = folder({
      ...SERVER,
      'web/client.ts': `export const whoAmI = () => fetch('/api/users/me');\nexport const join = () => axios.post('/api/users');`,
      'web/profile.ts': `import { whoAmI } from './client';\nwhoAmI();`,
      'web/signup.ts': `import { join } from './client';\njoin();`,
    });
    expect(formatAnswer(await impact(root, 'server/main.py'))).toContain(
      'web/client.ts:1: GET /api/users/me, POST /api/users; used by web/profile.ts, web/signup.ts',
    );
    expect((await impact(root, 'server/main.py:add')).callers).toEqual([
      { path: 'web/client.ts', line: 2, endpoints: ['POST /api/users'], usedBy: ['web/signup.ts'] },
    ]);
  });
});
