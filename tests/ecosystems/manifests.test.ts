import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyzeFiles, diagnostics } from '../support/dna.js';

/** Each names the project `shop` and, where its ecosystem has one, depends on the framework given. */
const MANIFESTS: [path: string, text: string, framework: string][] = [
  ['package.json', '{\n"name": "shop",\n"dependencies": { "express": "^5.0.0" }\n}\n', 'express'],
  ['deno.jsonc', '// Deno\n{ "name": "shop", "imports": { "h": "jsr:@hono/hono@4" }, }\n', 'hono'],
  [
    'pyproject.toml',
    '[project]\nname = "shop"\ndependencies = [\n"FastAPI[all] >= 0.1; python_version > \'3\'",\n]\n',
    'fastapi',
  ],
  ['setup.cfg', '[metadata]\nname = shop\n[options]\ninstall_requires =\n    flask>=3\n', 'flask'],
  ['setup.py', 'setup(\n  name="shop",\n  install_requires=[\n    "django",  # "flask"\n  ],\n)\n', 'django'],
  ['go.mod', 'module shop\n\nrequire (\n\tgithub.com/gin-gonic/gin v1.9.0\n)\n', 'gin'],
  ['Cargo.toml', '[package]\nname = "shop"\n[dependencies]\naxum = { version = "0.8" }\n', 'axum'],
  [
    'pom.xml',
    '<?xml version="1.0"?>\n<project>\n<artifactId>shop</artifactId>\n<dependencies><dependency><groupId>io.quarkus</groupId><artifactId>quarkus-rest</artifactId></dependency></dependencies>\n</project>\n',
    'quarkus',
  ],
  ['settings.gradle', "rootProject.name = 'shop'\n// implementation 'io.javalin:javalin:6'\n", 'unknown'],
  ['shop.csproj', '<Project Sdk="Microsoft.NET.Sdk.Web">\n</Project>\n', 'aspnet-core'],
  [
    'shop.gemspec',
    'Gem::Specification.new do |s|\n  s.name = "shop"\n  s.add_dependency "sinatra"\nend\n',
    'sinatra',
  ],
  ['composer.json', '{ "name": "shop", "require": { "php": "8", "slim/slim": "4" } }\n', 'slim'],
  [
    'Package.swift',
    'import PackageDescription\nlet package = Package(\n  name: "shop",\n  dependencies: [.package(url: "https://example.com/vapor.git", from: "4.0.0")])\n',
    'vapor',
  ],
  ['CMakeLists.txt', 'project(\n  shop\n)\nfind_package(Drogon)\n', 'drogon'],
  ['meson.build', "project('shop')\ndependency('gtk4')\n", 'gtk'],
];

const SAVED: Record<string, (text: string) => string | Buffer> = {
  plain: (text) => text,
  'with a BOM and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

describe('manifests', () => {
  it.each(MANIFESTS)('reads %s however it was saved', async (path, text, framework) => {
    for (const [way, save] of Object.entries(SAVED)) {
      const dna = await analyzeFiles({ [path]: save(text) });
      expect([dna.metadata.projectName, dna.architecture.framework.name], way).toEqual(['shop', framework]);
      expect(diagnostics(dna, 'manifest'), way).toEqual([]);
    }
  });

  it('reads a legacy code page, and says so', async () => {
    const dna = await analyzeFiles({
      'package.json': Buffer.from('{ "description": "Caf\xe9 orders" }', 'latin1'),
    });
    expect(dna.metadata.description).toBe('Café orders');
    expect(diagnostics(dna, 'encoding')).toMatchObject([{ path: 'package.json' }]);
  });

  it('takes a single value for a list of one', async () => {
    const dna = await analyzeFiles({ 'pyproject.toml': '[project]\ndependencies = "flask"' });
    expect(dna.architecture.framework.name).toBe('flask');
  });

  it('follows a Gradle version catalog and a Cargo workspace', async () => {
    const dna = await analyzeFiles({
      'jvm/gradle/libs.versions.toml':
        '[versions]\nj = "6.1"\n[libraries]\nweb-core = { module = "io.javalin:javalin", version.ref = "j" }',
      'jvm/build.gradle.kts': 'dependencies { implementation(libs.web.core) }',
      'jvm/A.kt': 'class A',
      'Cargo.toml': '[workspace]\nmembers = ["api"]\ndependencies.axum = "0.8"',
      'api/Cargo.toml': '[package]\nname = "api"\n[dependencies]\naxum.workspace = true',
      'api/src/main.rs': 'fn main() {}',
    });
    expect(dna.architecture.frameworks.map(({ name, version }) => `${name} ${version}`).sort()).toEqual([
      'axum 0.8',
      'javalin 6.1',
    ]);
  });

  it.each([
    ['package.json', '{ "name": "shop",\n<<<<<<< HEAD\n'],
    ['package.json', '["shop"]'],
    ['package.json', '{ "dependencies": ["express"] }'],
    ['pyproject.toml', '[project\nname = "shop"'],
    ['pom.xml', '<project><name>shop</project>'],
  ])('reports a broken %s and goes on', async (path, text) => {
    const dna = await analyzeFiles({ [path]: text, 'a.py': 'x = 1' });
    expect(diagnostics(dna, 'manifest')).toMatchObject([{ path }]);
    expect(dna.metadata.totalFiles).toBe(1);
  });

  it('keeps the address of a dependency out of the output', async () => {
    const dna = await analyzeFiles({
      'package.json': { dependencies: { express: 'git+https://me:hunter2@example.com/x.git' } },
    });
    expect(dna.architecture.framework.name).toBe('express');
    expect(JSON.stringify(dna)).not.toContain('hunter2');
  });

  it('survives a value of any shape in any field', async () => {
    const fields =
      'name description main bin exports scripts tasks workspaces dependencies require config prettier packageManager';
    const manifest = fc.record(
      Object.fromEntries(fields.split(' ').map((field) => [field, fc.jsonValue({ maxDepth: 2 })])),
    );
    const property = fc.asyncProperty(manifest, async (json) => {
      const dna = await analyzeFiles({ 'package.json': json, 'deno.json': json, 'composer.json': json });
      expect(dna.architecture.commands.map(({ command }) => command)).toContain('composer install');
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
