import { describe, expect, it } from 'vitest';
import { analyze, formatMarkdown } from '../../../src/lib.js';
import { analyzeFiles } from '../../support/dna.js';
import { analyzeWithoutGit, coChanges, touch } from '../../support/history.js';
import { commit, git, repository, write } from '../../support/project.js';
import { CARRIERS, grown, recipesOf, shipping } from '../../support/recipes.js';

const SHIPPING = { 'src/ship/<name>.ts': ['add guide/<kebab-name>.md', 'edit carriers.txt'] };
const section = (dna) => /## Recipes\n(.*?)\n\n/s.exec(formatMarkdown(dna))?.[1];

describe('recipes from history', () => {
  it('tell what came with each member, with evidence, by either way of reading git', async () => {
    const { root, commits } = shipping();
    const dna = await analyze(root);
    expect(recipesOf(dna)).toEqual(SHIPPING);
    expect(dna.recipes[0]).toMatchObject({ basis: 'history', count: 4, steps: [{ count: 4, outOf: 4 }, {}] });
    expect(dna.recipes[0].examples[0]).toEqual({ path: 'src/ship/pickup.ts', commit: commits[3] });
    expect(section(dna)).toBe(
      `- New \`src/ship/<name>.ts\` (4 times): also add \`guide/<kebab-name>.md\`; edit \`carriers.txt\`; example: commit ${commits[3].slice(0, 9)}`,
    );
    expect((await analyzeWithoutGit(root)).recipes).toEqual(dna.recipes);
  });

  it('read plurals and dated prefixes, and know a schema dump for generated', async () => {
    let day = 10;
    const { root } = grown(['db/schema.rb'], ['invoice', 'tax_category', 'box'], (name) => [
      `app/models/${name}.rb`,
      `db/migrate/202401${day++}_create_${{ invoice: 'invoices', box: 'boxes' }[name] ?? 'tax_categories'}.rb`,
      'db/schema.rb',
    ]);
    for (const name of ['drop_fax', 'index_totals', 'widen_notes'])
      touch(root, [`db/migrate/202401${day++}_${name}.rb`, 'db/schema.rb']);
    expect(recipesOf(await analyze(root))).toMatchObject({
      'app/models/<name>.rb': ['add db/migrate/<number>_create_<names>.rb', 'edit db/schema.rb'],
      'db/migrate/<number>_<name>.rb': ['edit db/schema.rb'],
    });
  });

  it('take a folder for a member, and a word of the name for fixed', async () => {
    const { root } = grown(['exporters/all.go'], ['redis', 'mysql', 'nginx'], (name) => [
      `exporters/${name}/collect.go`,
      'exporters/all.go',
    ]);
    for (const name of ['NoTabs', 'LongLine', 'BareCatch']) {
      touch(root, [
        `checks/${name}Check.java`,
        `expected/${name.replace(/\B[A-Z]/g, '_$&').toLowerCase()}.out`,
      ]);
    }
    expect(recipesOf(await analyze(root))).toEqual({
      'exporters/<name>/': ['add exporters/<name>/collect.go', 'edit exporters/all.go'],
      'checks/<name>Check.java': ['add expected/<snake_name>.out'],
    });
  });

  it('find a companion in the next commit of a merged branch', async () => {
    const root = repository({ 'src/main.ts': '' });
    for (const name of CARRIERS) {
      git(root, ['checkout', '-qb', name]);
      touch(root, [`src/ship/${name}.ts`]);
      touch(root, [`guide/${name}.md`]);
      git(root, ['checkout', '-q', 'main']);
      git(root, ['merge', '-q', '--no-ff', name]);
    }
    expect((await analyze(root)).recipes).toMatchObject([
      { basis: 'history', steps: [{ path: 'guide/<name>.md' }] },
    ]);
  });

  it('follow a move, and drop the steps whose files are gone', async () => {
    const { root } = shipping();
    git(root, ['mv', 'src/ship', 'src/delivery']);
    commit(root, { 'carriers.txt': null });
    expect(recipesOf(await analyze(root))).toEqual({
      'src/delivery/<name>.ts': ['add guide/<kebab-name>.md'],
    });
    git(root, ['rm', '-qr', 'guide']);
    expect(recipesOf(await analyze(root))).toEqual({});
  });

  it('state no step that was taken only now and then, nor one that another member called for', async () => {
    const { root } = shipping();
    for (const [at, name] of ['drone', 'barge', 'rail', 'bike'].entries()) {
      const files = [
        `src/ship/${name}.ts`,
        `guide/${name}.md`,
        'carriers.txt',
        `src/helpers/step_${'wxyz'[at]}.ts`,
      ];
      touch(root, at % 2 ? files : [...files, 'src/main.ts']);
    }
    expect(recipesOf(await analyze(root))).toEqual(SHIPPING);
  });

  it('cover strings with their translations, and a schema with its generated code', async () => {
    const locales = ['en', 'de', 'fr', 'ja', 'pt-BR'].map((code) => `locales/${code}.json`);
    const { root } = grown([...locales, 'api/shop.proto', 'api/shop.pb.go'], [], () => []);
    for (let turn = 0; turn < 3; turn++) {
      touch(root, locales);
      touch(root, ['api/shop.proto', 'api/shop.pb.go']);
    }
    touch(root, locales);
    const dna = await analyze(root);
    expect(Object.keys(recipesOf(dna))).toEqual(['locales/en.json', 'api/shop.proto']);
    expect(section(dna)).toContain(
      'Changing `locales/en.json` (4 times): also edit `locales/*.json` (4 files)',
    );
    expect(section(dna)).toContain('also regenerate `api/shop.pb.go`');
  });

  it('keep "add a test" out of the brief, and behind the rest in the snapshot', async () => {
    const { root } = shipping();
    for (const name of ['a1', 'b2', 'c3', 'd4', 'e5', 'f6'])
      touch(root, [`lib/${name}.ts`, `lib/${name}.test.ts`]);
    const dna = await analyze(root);
    expect(Object.keys(recipesOf(dna))).toEqual(['src/ship/<name>.ts', 'lib/<name>.ts']);
    expect(section(dna)).not.toContain('lib/');
  });

  it('are for the families in the scope, without the files that are ignored', async () => {
    const { root } = shipping();
    expect(recipesOf(await analyze(root, { scope: 'src/ship' }))).toEqual(SHIPPING);
    write(root, { '.codedna.yaml': 'ignore: [guide]\n' });
    expect(recipesOf(await analyze(root))).toEqual({ 'src/ship/<name>.ts': ['edit carriers.txt'] });
  });
});

describe('recipes from the layout', () => {
  const members = (files: (name: string) => object) => Object.assign({}, ...CARRIERS.map(files));

  it('come of parallel names and of the files that register them', async () => {
    const dna = await analyzeFiles({
      ...members((name) => ({ [`src/ship/${name}.ts`]: 'export default 1;', [`guide/${name}.md`]: '' })),
      'src/ship/index.ts': CARRIERS.map((name) => `import ${name} from './${name}';`).join('\n'),
      'carriers.txt': CARRIERS.join('\n'),
      'README.md': 'We offer air_mail and a courier.\nAsk for parcel_post, or come for a pickup.',
    });
    expect(recipesOf(dna)).toEqual({
      'src/ship/<name>.ts': ['add guide/<name>.md', 'edit carriers.txt', 'edit src/ship/index.ts'],
    });
    expect(section(dna)).toContain('(going by the 4 there are)');
  });

  it('follow an edit to the list, although the cache has them', async () => {
    const root = repository({
      ...members((name) => ({ [`src/${name}.py`]: '' })),
      'all.txt': CARRIERS.join('\n'),
    });
    expect(recipesOf(await analyze(root))).toEqual({ 'src/<name>.py': ['edit all.txt'] });
    write(root, { 'all.txt': '' });
    expect(recipesOf(await analyze(root))).toEqual({});
  });

  it('do not come of a program that uses its modules', async () => {
    const dna = await analyzeFiles({
      ...members((name) => ({ [`src/${name}.ts`]: 'export default 1;' })),
      'src/main.ts': CARRIERS.map((name) => `import ${name} from './${name}';`).join('\n'),
    });
    expect(dna.recipes).toEqual([]);
  });
});

it('co-changes take in files that are not source, but no lock file, changelog or file that changes with all', async () => {
  const root = repository();
  for (let turn = 0; turn < 3; turn++) {
    touch(root, ['options.ts', 'manual.1', 'yarn.lock', 'CHANGELOG.md', 'BUILD_ID']);
    touch(root, ['other.ts', 'BUILD_ID']);
    touch(root, ['third.ts', 'BUILD_ID']);
  }
  const dna = await analyze(root);
  expect(coChanges(dna)).toEqual(['manual.1 + options.ts 3']);
  expect(formatMarkdown(dna)).toMatch(/manual\.1 \+ options\.ts/);
});
