import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { BIN, cli } from '../support/cli.js';
import { CHECKOUT, folder, repository } from '../support/project.js';

const CODE = { 'src/cart.ts': 'export const total = 1;\n' };
const init = (root, ...args) => cli(['init', root, ...args]);
const read = (root, path) => readFileSync(join(root, path), 'utf8');
const contents = (root) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true, encoding: 'utf8' }).map((path) => [
      path,
      statSync(join(root, path)).isFile() ? read(root, path) : 'folder',
    ]),
  );
const withBrief = (root) =>
  Object.entries(contents(root)).flatMap(([path, text]) => (text.includes('code-dna:start') ? path : []));

test('shows what it would write for the agents that it finds, and writes nothing', () => {
  const root = folder({ ...CODE, 'CLAUDE.md': 'Ours\n', '.kiro/steering/team.md': 'Ours\n' });
  const before = contents(root);
  const { status, stdout } = init(root);
  expect([status, contents(root)]).toEqual([0, before]);
  expect(stdout).toMatch(
    /^For Claude Code, Kiro:.*CLAUDE\.md\n.*hook SessionStart.*\.mcp\.json \(new\).*--yes/s,
  );
  expect(stdout).not.toMatch(/cursor|npx/);
});

test.runIf(process.platform === 'linux').each([
  ['y', true],
  ['', false],
])('on a terminal it asks: %j', (answer, isWritten) => {
  const root = folder({ ...CODE, 'GEMINI.md': '' });
  const command = `'${process.execPath}' '${BIN}' init`;
  const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], { cwd: root, input: `${answer}\n` });
  expect(stdout.toString()).toContain('Write this?');
  expect(existsSync(join(root, '.gemini/settings.json'))).toBe(isWritten);
});

test.each([
  ['no settings', {}],
  [
    'settings of its own',
    {
      '.claude/settings.json': '{"hooks":{"PostToolUse":[{"hooks":[{"command":"make fmt"}]}]},"model":"x"}',
      '.mcp.json': '{\r\n\t"mcpServers": {\r\n\t\t"db": { "command": "db" }\r\n\t}\r\n}\r\n',
      '.gemini/settings.json': '{\n  // ours\n  "theme": "dark", // at night\n}\n',
      '.cursor/hooks.json': '{\n  "version": 1\n}\n',
      '.codex/config.toml': 'model = "x" # ours',
    },
  ],
  [
    'empty settings',
    {
      '.claude/settings.json': '{ "hooks": { "SessionStart": [\n] } }\n',
      '.mcp.json': '{\n  "mcpServers": {}\n}\n',
      '.gemini/settings.json': '',
      '.cursor/hooks.json': '{}\n',
      '.codex/hooks.json': '\n',
      '.codex/config.toml': '',
    },
  ],
])('sets up a project with %s once, and --remove gives back every byte', (_, files) => {
  const root = folder({ ...CODE, ...files });
  const before = contents(root);
  const all = ['--agent', 'claude,codex,cursor,copilot,gemini,windsurf,cline,kiro', '--strict', '--yes'];
  expect(init(root, ...all).status).toBe(0);
  const json = (path) => {
    const errors = [];
    const value = parseJsonc(read(root, path), errors, { allowTrailingComma: true });
    expect(errors).toEqual([]);
    return value;
  };
  expect(json('.claude/settings.json').hooks.PreToolUse).toMatchObject([
    { matcher: 'Read', hooks: [{ command: expect.stringContaining('hook --agent claude --strict') }] },
  ]);
  expect(json('.cursor/hooks.json')).toMatchObject({
    version: 1,
    hooks: { postToolUse: [{ matcher: 'Read|Write' }] },
  });
  expect(json('.gemini/settings.json').hooks.AfterTool[0].hooks[0].timeout).toBe(15_000);
  expect(json('.codex/hooks.json').hooks.PostToolUse[0].matcher).toBe('Bash|apply_patch');
  for (const servers of [
    json('.mcp.json').mcpServers,
    parseToml(read(root, '.codex/config.toml')).mcp_servers,
  ])
    expect(servers['code-dna'].args.at(-1)).toBe('mcp');
  expect(withBrief(root).sort()).toEqual(['AGENTS.md', 'CLAUDE.md', 'GEMINI.md']);

  expect(init(root, ...all).stdout).toContain('set up already');
  expect(init(root, '--remove').status).toBe(0);
  expect(contents(root)).toEqual(before);
});

test.each([
  [{ 'CLAUDE.md': 'See @AGENTS.md.\n', 'AGENTS.md': 'Ours\n', '.cursor/mcp.json': {} }, 'AGENTS.md'],
  [{ '.claude/settings.json': {}, 'AGENTS.md': 'Ours\n' }, 'AGENTS.md'],
  [{ 'AGENTS.md': 'Ours\n', 'AGENTS.override.md': 'Mine\n' }, 'AGENTS.override.md'],
  [{ '.gemini/settings.json': { context: { fileName: ['AGENTS.md'] } }, 'AGENTS.md': '' }, 'AGENTS.md'],
  [{ '.cursorrules': 'Ours\n' }, '.cursor/rules/code-dna.mdc'],
  [{}, 'AGENTS.md'],
])('one brief serves the agents of %j', (files, path) => {
  const root = folder({ ...CODE, ...files });
  init(root, '--yes');
  expect(withBrief(root)).toEqual([path]);
});

test('what sync or the user wrote before is neither doubled nor removed', () => {
  const server = { command: 'code-dna', args: ['mcp', '--watch'] };
  const root = folder({ ...CODE, '.mcp.json': { mcpServers: { 'code-dna': server } } });
  cli(['sync', root, '--hook', '--target', 'gemini']);
  const before = contents(root);
  init(root, '--yes');
  expect(JSON.parse(read(root, '.claude/settings.json')).hooks.SessionStart).toHaveLength(1);
  expect(withBrief(root)).toEqual(['GEMINI.md']);
  init(root, '--remove');
  expect(contents(root)).toEqual(before);
});

test.each([
  ['.mcp.json', '{ "mcpServers": [] }'],
  ['.codex/config.toml', 'mcp_servers = {}\n'],
])('a %s that cannot be added to stops every write', (path, text) => {
  const root = folder({ ...CODE, [path]: text });
  const before = contents(root);
  expect(init(root, '--agent', 'claude,codex', '--yes')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(path),
  });
  expect(contents(root)).toEqual(before);
});

test("the hooks start the project's own copy through node, and do not fail where it is missing", () => {
  const root = repository({ ...CODE, '.gitignore': 'node_modules\n' });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(CHECKOUT, join(root, 'node_modules/code-dna'));
  init(root, '--agent', 'claude,codex', '--yes');
  cli(['sync', root, '--target', 'claude,agents', '--remove']);
  const handlerOf = (path) => JSON.parse(read(root, path)).hooks.SessionStart[0].hooks[0];
  const run = (path, project = root) =>
    execSync(handlerOf(path).command, {
      cwd: join(root, 'src'),
      input: JSON.stringify({ hook_event_name: 'SessionStart', cwd: join(root, 'src') }),
      env: { ...process.env, CLAUDE_PROJECT_DIR: project },
      stdio: 'pipe',
    }).toString();
  expect(run('.claude/settings.json')).toContain('cart.ts');
  expect(run('.codex/hooks.json')).toContain('cart.ts');
  expect(run('.claude/settings.json', folder())).toBe('');
  expect(handlerOf('.codex/hooks.json').commandWindows).toMatch(/^node "node_modules[^$]*$/);
});

test('on Windows the MCP entry starts a command on the PATH through cmd', () => {
  const bin = folder({
    'code-dna': '',
    'windows.cjs': "Object.defineProperty(process, 'platform', { value: 'win32' });",
  });
  const root = folder();
  const env = { PATH: bin, NODE_OPTIONS: `--require "${join(bin, 'windows.cjs')}"` };
  cli(['init', root, '--agent', 'kiro', '--yes'], { env });
  expect(JSON.parse(read(root, '.kiro/settings/mcp.json')).mcpServers).toEqual({
    'code-dna': { command: 'cmd', args: ['/c', 'code-dna', 'mcp'] },
  });
});
