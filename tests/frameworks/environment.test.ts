import { expect, test } from 'vitest';
import { computeDnaDiff, formatDnaDiff, formatJson, formatMarkdown } from '../../src/lib.js';
import { analyzeFiles, diagnostics } from '../support/dna.js';

/** A name ends with `=` where it has a default. */
const variables = (dna) =>
  dna.envVars.map(({ name, hasDefault }) => (hasDefault ? `${name}=` : name)).join(' ');

const CASES: [path: string, source: string, expected: string][] = [
  [
    'src/plain.ts',
    `const port = Number(process.env.PORT) || 80;
const { HOST = 'a', TOKEN } = process.env;
if (process.env.ONE || process.env['TWO']) run(import.meta.env.VITE_URL ?? '/', import.meta.env.DEV);
process.env.WRITTEN = '1';
// process.env.IN_COMMENT
const help = 'set process.env.IN_STRING';`,
    'HOST= ONE PORT= TOKEN TWO VITE_URL=',
  ],
  [
    'src/schema.ts',
    `const schema = z.object({ DB_URL: z.string(), POOL: z.number().default(4) });
const other = z.object({ NOT_ENV: z.string() });
export const env = schema.parse(process.env);`,
    'DB_URL POOL=',
  ],
  [
    'app/plain.py',
    `import os
KEY = "BY_CONSTANT"
a = os.environ["NEEDED"]
b = os.getenv("LEVEL", "info")
c = os.environ.get("MAYBE", None)
d = os.getenv(KEY) or 3
os.environ["WRITTEN"] = "1"
def app(environ): return environ["PATH_INFO"]`,
    'BY_CONSTANT= LEVEL= MAYBE NEEDED',
  ],
  [
    'app/config.py',
    `from pydantic_settings import BaseSettings
class Config(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="shop_")
    url: str
    debug: bool = False
    key: str = Field(..., validation_alias="API_KEY")
    _cache: dict = {}`,
    'API_KEY SHOP_DEBUG= SHOP_URL',
  ],
  [
    'config.go',
    `package shop
type Config struct {
  Port int \`env:"PORT" envDefault:"80"\`
  DB Database \`envPrefix:"DB_"\`
}
type Database struct { Host string \`env:"HOST,required"\` }
func load() {
  level := os.Getenv("LEVEL")
  if level == "" {
    level = "info"
  }
  os.Setenv("WRITTEN", getEnvInt("WORKERS", 4))
}`,
    'DB_HOST LEVEL= PORT= WORKERS=',
  ],
  [
    'spec.go',
    `package shop
type Spec struct {
  MaxAge int \`split_words:"true" default:"3"\`
  User string \`envconfig:"login"\`
}
func load(s Spec) { envconfig.Process("shop", &s) }`,
    'SHOP_LOGIN SHOP_MAX_AGE=',
  ],
  [
    'src/lib.rs',
    `struct Args {
    #[arg(long, env)]
    hmac_key: String,
}
fn load(c: Command) { let a = env::var("ADDR").unwrap_or_default(); env::var("KEY").expect("k"); c.env("PASSED", "1"); }`,
    'ADDR= HMAC_KEY KEY',
  ],
  [
    'lib/a.rb',
    `ENV.fetch("A_1") { 2 }\nENV.fetch("B_1")\nENV["C_1"] || 4\nenv["HTTP_HOST"]`,
    'A_1= B_1 C_1=',
  ],
  ['src/a.php', `<?php return [env('A_1', 2), getenv('B_1'), $_ENV['C_1'] ?? 1];`, 'A_1= B_1 C_1='],
  ['src/A.java', `class A { @Value("\${A_1:2}") int a; String b = System.getenv("B_1"); }`, 'A_1= B_1'],
  [
    'src/a.kt',
    `val a = System.getenv("A_1") ?: "x"\nval b = System.getenv("B_1") ?: error("no")`,
    'A_1= B_1',
  ],
  ['src/a.scala', `object A { val a = sys.env.getOrElse("A_1", "x") }`, 'A_1='],
  ['src/A.cs', `class A { string a = Environment.GetEnvironmentVariable("A_1") ?? "x"; }`, 'A_1='],
  ['src/a.swift', `let a = ProcessInfo.processInfo.environment["A_1"] ?? "x"`, 'A_1='],
  ['lib/a.dart', `final a = Platform.environment['A_1'] ?? 'x';`, 'A_1='],
  ['lib/a.ex', `defmodule A do\n  def a, do: System.get_env("A_1", "x")\nend`, 'A_1='],
  ['src/a.lua', `local a = os.getenv("A_1") or "x"`, 'A_1='],
  ['src/a.zig', `const a = std.posix.getenv("A_1") orelse "x";`, 'A_1='],
  ['run.sh', `A_1=\${A_1:-2}\nOWN=1\necho "\${B_1:?}" "\${OWN:-3}" $PLAIN`, 'A_1= B_1'],
  ['src/a.c', `int a(void) {\n  /* getenv("OLD") */\n  return getenv("A_1") != 0;\n}`, 'A_1'],
];

test.each(CASES)('reads the variables of %s', async (path, source, expected) => {
  expect(variables(await analyzeFiles({ [path]: source }))).toBe(expected);
});

test('takes names from example files and configs, and no value from anywhere', async () => {
  const dna = await analyzeFiles({
    'src/app.js': `\nexport const url = process.env.DB_URL ?? 'hidden-1';`,
    'tests/app.test.js': 'process.env.ONLY_IN_TESTS;',
    '.env': 'REAL_ONLY=hidden-2',
    '.env.example': 'DB_URL=hidden-3\n# OPTIONAL=1\nKEY="one\nhidden4=\n"\n',
    'examples/shop/.env.example': 'OF_A_SAMPLE=1',
    'config/database.yml': `pool: <%= ENV.fetch("POOL") { 5 } %>`,
  });
  expect(variables(dna)).toBe('DB_URL= KEY OPTIONAL POOL=');
  expect(dna.envVars[0]).toMatchObject({
    readAt: [{ path: 'src/app.js', line: 2 }],
    listedIn: ['.env.example'],
  });
  expect(formatJson(dna)).not.toContain('hidden');
  expect(formatMarkdown(dna)).toContain('- Environment (see .env.example): DB_URL, KEY, OPTIONAL');
});

const SHOP = {
  'package.json': {
    name: 'shop',
    dependencies: { pg: '8', stripe: '1', twilio: '1' },
    devDependencies: { redis: '4' },
  },
  'src/pay.js': `import Stripe from 'stripe';\nexport const pay = new Stripe();`,
  'compose.yaml':
    'services:\n  db:\n    image: postgres:16\n  bus:\n    image: rabbitmq\n  web:\n    build: .\n',
};

test('finds services, each with its evidence', async () => {
  const { services } = await analyzeFiles(SHOP);
  expect(services.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
    'postgres database',
    'rabbitmq queue',
    'stripe api',
  ]);
  expect(services[0].evidence).toEqual([
    { kind: 'client', path: 'package.json', name: 'pg' },
    { kind: 'compose', path: 'compose.yaml', name: 'db' },
  ]);
});

test('names a service once in the brief', async () => {
  const job =
    'on: push\njobs:\n  test:\n    services:\n      db:\n        image: postgres:16\n    steps:\n      - run: npm test\n';
  const brief = formatMarkdown(await analyzeFiles({ ...SHOP, '.github/workflows/ci.yml': job }));
  expect(brief).toContain('- Tests need: postgres 16');
  expect(brief).toContain('- Other services: rabbitmq, stripe\n');
});

test('a broken compose file is a diagnostic', async () => {
  const dna = await analyzeFiles({ ...SHOP, 'compose.yaml': 'services: [' });
  expect(diagnostics(dna, 'manifest')).toMatchObject([{ kind: 'manifest', path: 'compose.yaml' }]);
  expect(dna.services.map(({ name }) => name)).toEqual(['postgres', 'stripe']);
});

test('diff reports a new variable, but not against a snapshot that could not record one', async () => {
  const before = await analyzeFiles({ 'src/a.js': 'export const a = 1;' });
  const after = await analyzeFiles({ 'src/a.js': 'export const a = process.env.API_KEY;' });
  expect(formatDnaDiff(computeDnaDiff(before, after))).toMatch(/added `?API_KEY`? in .*with no default/);
  const released = { ...before, envVars: undefined, services: undefined };
  expect(formatDnaDiff(computeDnaDiff(released, after))).not.toContain('API_KEY');
});
