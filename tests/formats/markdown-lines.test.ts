import { describe, expect, it } from 'vitest';
import { analyze, formatMarkdown } from '../../src/lib.js';
import { analyzeFiles } from '../support/dna.js';
import { lines, touch } from '../support/history.js';
import { type Files, repository } from '../support/project.js';

const markdownOf = async (files: Files) => formatMarkdown(await analyzeFiles(files));

describe('API Surface', () => {
  it('shows constructors as they are called, and no plain accessor', async () => {
    const markdown = await markdownOf({
      'Visit.java': `public class Visit {
        public Visit() {}
        public String toString() { return date; }
        public String getDate() { return date; }
        public void setDate(String date) { this.date = date; }
        public Pet getPet(int id) { return pets.get(id); }
      }`,
      'Pet.java': 'public class Pet { public Pet(String name) {} }',
    });
    const surface = markdown.split('## API Surface')[1];
    expect(surface).toContain('`new Pet(String name)`');
    expect(surface).toContain('Visit.getPet(int id)');
    expect(surface).not.toMatch(/Visit\(\)|etDate|toString/);
  });

  const api = (more = '') => ({
    'main.py': `from fastapi import APIRouter, FastAPI
from config import settings
app = FastAPI()
router = APIRouter()
@router.get("/items")
def items(): pass
@router.post("/users")
def users(): pass
app.include_router(router, prefix=settings.PREFIX)
${more}`,
  });

  it('names once the constant that every route starts with', async () => {
    expect(await markdownOf(api())).toContain(
      'Endpoints, all under `{settings.PREFIX}`:\n- main.py `GET /items` `POST /users`',
    );
  });

  it('does so where no slash follows the constant', async () => {
    const markdown = await markdownOf({
      'urls.py': `from django.urls import path
urlpatterns = [path(f"{prefix}admin/", admin), path(f"{prefix}cart/", cart)]`,
    });
    expect(markdown).toContain('Endpoints, all under `{prefix}`');
  });

  it('keeps the constant on each route when one lies outside it', async () => {
    const markdown = await markdownOf(api('@app.get("/health")\ndef health(): pass'));
    expect(markdown).toContain('`GET {settings.PREFIX}/items`');
    expect(markdown).toContain('`GET /health`');
  });
});

it('ranks no file that only marks a package', async () => {
  const root = repository({
    'shop/__init__.py': '',
    'shop/cart.py': 'def add(): pass',
    'src/main/java/shop/package-info.java': 'package shop;',
    'src/main/java/shop/Cart.java': 'package shop; class Cart {}',
  });
  const markdown = formatMarkdown(await analyze(root));
  expect(markdown).toContain('cart.py');
  expect(markdown).not.toMatch(/__init__|package-info/);
});

describe('Conventions', () => {
  it('takes an initialism in Go for no break of style, and leaves unsaid what is the custom', async () => {
    const dna = await analyzeFiles({
      'a.go': 'package a\ntype JSON struct{}\ntype XML struct{}\ntype HtmlPage struct{}',
    });
    expect(dna.conventions.naming.classes).toBe('PascalCase/camelCase');
    expect(formatMarkdown(dna)).not.toContain('Case');
  });

  it('tells what differs from the custom of the language', async () => {
    const markdown = await markdownOf({
      'cart.py': 'class Cart: pass\ndef addItem(): pass\ndef dropItem(): pass\ndef netTotal(): pass\n',
    });
    expect(markdown).toContain('- Naming: functions camelCase 100%\n');
  });
});

it('counts many routes by prefix in a short brief, and lists them in a long one', async () => {
  const routes = (prefix: string, count: number) =>
    Array.from({ length: count }, (_, index) => `app.get('${prefix}/r${index}', serve);\n`).join('');
  const dna = await analyzeFiles({
    'app.js': `const app = require('express')();\n${routes('/api/users', 12)}${routes('/api/orders', 11)}${routes('/admin', 9)}`,
  });
  expect(formatMarkdown(dna, 2000)).toContain(
    '32 endpoints, declared in app.js. By prefix: `/api/users` 12, `/api/orders` 11, `/admin` 9\n',
  );
  expect(formatMarkdown(dna, 8000)).toContain('`GET /api/orders/r10`');
});

it('names the main author only of a file that is mostly theirs', async () => {
  const root = repository({ 'own.ts': '', 'shared.ts': '' });
  for (const author of ['author-b', 'author-c', 'author-d']) {
    touch(root, ['shared.ts'], { author });
    touch(root, ['own.ts'], { author: 'author-e' });
  }
  expect(formatMarkdown(await analyze(root))).toContain('own.ts 4, mostly by author-e; shared.ts 4\n');
});

describe('the header', () => {
  it('counts neither vendored nor generated code', async () => {
    const markdown = await markdownOf({
      'main.ts': lines(7),
      'vendor/big.ts': lines(300),
      'api.gen.ts': lines(200),
    });
    expect(markdown).toContain('Files: 1 | LOC: 7\n');
  });

  it('names a main language that is not parsed, with its share and its folder', async () => {
    const modules = ['Lexer', 'Parser', 'Types'].map((name) => [
      `src/Tiny/${name}.hs`,
      `module ${name} where\n`,
    ]);
    const markdown = await markdownOf({
      ...Object.fromEntries(modules),
      'test/Spec.hs': 'main = pure ()\n',
      'rts/shim.c': 'int shim(void) { return 0; }\n',
    });
    expect(markdown).toMatch(/haskell \(75%, not parsed\), c \(25%\).* of the parsed part only/);
    expect(markdown).toContain('Not parsed: haskell 3 (src/Tiny/)');
  });

  it('does not take a few scripts or any templates for a main language', async () => {
    const markdown = await markdownOf({
      ...Object.fromEntries(Array.from({ length: 9 }, (_, n) => [`app/m${n}.py`, 'x = 1\n'])),
      ...Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`app/pages/p${n}.liquid`, '<p></p>\n'])),
      'app/old.pl': 'print 1;\n',
    });
    expect(markdown).toContain('Languages: python (100%)');
    expect(markdown).toContain('Not parsed: liquid 20 (app/pages/)\n');
  });
});
