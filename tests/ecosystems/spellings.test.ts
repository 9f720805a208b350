import { expect, test } from 'vitest';
import { analyzeFiles, diagnostics, edges } from '../support/dna.js';

test('backslashes separate folders in extends, references and workspaces', async () => {
  const dna = await analyzeFiles({
    'package.json': { workspaces: ['libs\\*'] },
    'libs/tax/package.json': { name: 'tax', main: 'rate.ts' },
    'libs/tax/rate.ts': 'export const rate = 1;\n',
    'tsconfig.json': { files: [], references: [{ path: '.\\config\\app.json' }] },
    'config/app.json': { extends: '..\\config\\paths.json', include: ['../src'] },
    'config/paths.json': { compilerOptions: { paths: { 'own/*': ['../src/*'] } } },
    'src/cart.ts': 'export const cart = 1;\n',
    'src/main.ts': "import 'own/cart';\nimport 'tax';\n",
  });
  expect(edges(dna)).toEqual(['src/main.ts -> libs/tax/rate.ts', 'src/main.ts -> src/cart.ts']);
});

test('character references in XML are decoded once, however many there are', async () => {
  const description = '<description>Men&#252; &#x2192; &amp;#65;</description>';
  const pom = `<project><artifactId>a</artifactId><name>${'&#252;'.repeat(3000)}</name>${description}</project>`;
  const dna = await analyzeFiles({ 'A.java': 'class A {}\n', 'pom.xml': pom });
  expect(dna.metadata.description).toBe('Menü → &#65;');
});

test.each([
  ['Cargo.toml', '[package]\nname = "shop"\n[package.metadata]\nmask = 0x7fffffffffffffff\n'],
  ['go.mod', 'module shop//renamed\n'],
])('the name is read from an unusual %s', async (path, text) => {
  const dna = await analyzeFiles({ [path]: text });
  expect([dna.metadata.projectName, diagnostics(dna, 'manifest')]).toEqual(['shop', []]);
});
