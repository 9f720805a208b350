import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../../src/lib.js';
import { commit, type Files, repository } from '../../support/project.js';

async function commandsIn(root: string, options = {}) {
  const { commands } = (await analyze(join(root, 'packages/cart'), options)).architecture;
  return commands.map(({ command, directory }) => (directory ? `${command} (${directory})` : command));
}

const CART = {
  'packages/cart/package.json': { name: 'cart', scripts: { build: 'tsc' } },
  'packages/cart/src/index.ts': 'export const a = 1;',
};
const pnpm = (globs: string) => ({
  ...CART,
  'package.json': { scripts: { test: 'vitest', build: 'turbo build', dev: 'turbo dev' } },
  'pnpm-workspace.yaml': `packages: [${globs}]`,
});

describe('a member of a workspace, analysed by its own folder', () => {
  it('has its own scripts, and those of the workspace for what it lacks', async () => {
    expect(await commandsIn(repository(pnpm('packages/*')))).toEqual([
      'pnpm run build',
      'pnpm test (../..)',
      'pnpm install (../..)',
      'pnpm exec vitest run <file> (../..)',
    ]);
  });

  it.each<[string, Files, string]>([
    [
      'Yarn',
      { ...CART, 'package.json': { workspaces: ['./packages/*'] }, 'yarn.lock': '' },
      'yarn run build',
    ],
    [
      'uv',
      {
        'pyproject.toml': '[tool.uv.workspace]\nmembers = ["packages/*"]',
        'uv.lock': '',
        'packages/cart/pyproject.toml': '[project]\nname = "cart"\n[dependency-groups]\ndev = ["pytest"]',
        'packages/cart/cart/a.py': 'x = 1',
      },
      'uv run pytest',
    ],
    [
      'Gradle',
      {
        'settings.gradle': "include ':packages:cart'",
        gradlew: '',
        'packages/cart/build.gradle': "plugins { id 'java' }",
        'packages/cart/src/main/java/Cart.java': 'class Cart {}',
      },
      './gradlew test (../..)',
    ],
  ])('is managed by the %s of the workspace', async (_, files, command) => {
    expect(await commandsIn(repository(files))).toContain(command);
  });

  it.each(['apps/*', 'packages/*, "!packages/cart"'])('stands alone beside the members %s', async (globs) => {
    expect(await commandsIn(repository(pnpm(globs)))).toEqual(['npm run build', 'npm install']);
  });

  it('is formatted as the workspace says', async () => {
    const root = repository({ ...pnpm('packages/*'), '.prettierrc': { semi: false } });
    expect((await analyze(join(root, 'packages/cart'))).conventions.formatters).toEqual([
      { name: 'prettier', source: '../../.prettierrc', settings: ['no semicolons'] },
    ]);
  });

  it('takes the workspace from the analysed revision', async () => {
    const root = repository(pnpm('packages/*'));
    commit(root, { 'pnpm-workspace.yaml': null });
    expect(await commandsIn(root, { ref: 'HEAD~1' })).toContain('pnpm run build');
    expect(await commandsIn(root)).toContain('npm run build');
  });
});
