import { dependsOn } from '../shared/survey.js';
import type { Vocabulary } from '../shared/vocabulary.js';
import { managerOf } from './manager.js';
import { scriptsOf } from './scripts.js';

const PACKAGE_OF: Record<string, string> = { tsc: 'typescript', biome: '@biomejs/biome' };
const REPORTS = '--coverage --coverage.* --reporter= --reporters= --ci --silent';
/** A script is found under any manager's name, and is given under that of the package's own. */
const STARTS = ['npm', 'pnpm', 'yarn', 'bun']
  .flatMap((name) => [`${name} run`, name])
  .concat('npm run-script', 'node --run', 'nr', 'run-s', 'run-p', 'npm-run-all');

export const NPM_VOCABULARY: Vocabulary = {
  tools: [
    {
      starts: 'npm ci|npm install|npm i|pnpm install|pnpm i|yarn install|bun install|bun ci',
      aim: 'install',
    },
    { starts: 'vitest run', aim: 'test', keeps: '', drops: REPORTS },
    { starts: 'jest', aim: 'test', keeps: '--runInBand -i', drops: REPORTS },
    { starts: 'vitest|mocha|ava|tap|jasmine|bun test|node --test|ng test|hardhat test', aim: 'test' },
    { starts: 'eslint|biome|oxlint', aim: 'format', when: /--fix|--write/ },
    { starts: 'eslint|oxlint|biome check|biome lint|biome ci', aim: 'lint', keeps: '--max-warnings= --ext=' },
    { starts: 'xo|standard|next lint|ng lint', aim: 'lint' },
    { starts: 'tsc|vue-tsc|tsgo', aim: 'typecheck', when: /--noEmit/, keeps: '--noEmit --skipLibCheck' },
    { starts: 'svelte-check|astro check|nuxt typecheck|nuxi typecheck', aim: 'typecheck' },
    // With no path it formats nothing.
    {
      starts: 'prettier',
      aim: 'format',
      when: /^(?=.*(?:--write|-w\b))(?:.*\s)?[^\s-]/,
      keeps: '--write -w',
      drops: '--cache',
    },
    { starts: 'prettier', aim: 'check-format' },
    { starts: 'vite build|next build|nuxt build|nuxt generate|nuxi generate|astro build', aim: 'build' },
    { starts: 'tsc|tsup|tsdown|rollup|webpack|esbuild|nest build|ng build', aim: 'build' },
    { starts: 'vite|next dev|nuxt dev|astro dev|nodemon|nest start|ng serve', aim: 'dev' },
    { starts: 'prisma generate', aim: 'generate', keeps: '' },
    { starts: 'graphql-codegen|openapi-ts|openapi-typescript|orval|relay-compiler', aim: 'generate' },
  ],
  launchers: [
    { starts: 'npx|bunx|pnpm exec|npm exec|pnpm|yarn|c8|nyc', drops: '-y --yes --no-install --' },
    { starts: 'node|bun run|bun', keeps: '' },
  ],
  launch(line, tool, { own, parents, survey }) {
    const isInstalled = [own, ...parents].some((each) => dependsOn(each, PACKAGE_OF[tool] ?? tool));
    return isInstalled ? managerOf(own, survey).exec(line.slice(line.indexOf(tool))) : undefined;
  },
  tasks({ own, survey }) {
    const { run } = managerOf(own, survey);
    const scripts = scriptsOf(survey.documents.json(own.path));
    const tasks = new Map(Array.from(scripts, ([name, script]) => [name, { script }]));
    return [{ starts: STARTS, source: own.path, tasks, spell: (name) => run(name) }];
  },
};
