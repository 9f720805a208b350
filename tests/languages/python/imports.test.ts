import { describe, expect, it } from 'vitest';
import { testCases } from '../../support/cases.js';
import { analyzeFiles, diagnostics } from '../../support/dna.js';

describe('Python imports', () => {
  testCases([
    {
      name: 'resolve a package under the src folder of a workspace member',
      files: {
        'packages/my-lib/pyproject.toml': '[project]\nname = "my-lib"',
        'packages/my-lib/src/my_lib/__init__.py': '',
        'apps/web/pyproject.toml': '[project]\nname = "web"\ndependencies = ["my-lib"]',
        'apps/web/main.py': 'import my_lib',
      },
      edges: ['apps/web/main.py -> packages/my-lib/src/my_lib/__init__.py'],
    },
    {
      name: 'resolve such a package with no manifest',
      files: { 'packages/my-lib/src/my_lib/__init__.py': 'x = 1', 'main.py': 'from my_lib import x' },
      edges: ['main.py -> packages/my-lib/src/my_lib/__init__.py'],
    },
    {
      name: 'resolve a module of a package without __init__.py',
      files: { 'shop/rules/tax.py': '', 'main.py': 'from shop.rules import tax' },
      edges: ['main.py -> shop/rules/tax.py'],
    },
    {
      name: 'resolve a module and a name from one package',
      files: { 'p/__init__.py': 'x = 1', 'p/m.py': '', 'main.py': 'from p import (\n  m as n,\n  x,\n)' },
      edges: ['main.py -> p/__init__.py', 'main.py -> p/m.py'],
    },
    {
      name: 'resolve relative imports',
      files: {
        'p/__init__.py': '',
        'p/a.py': '',
        'p/q/b.py': '',
        'p/q/c.py': 'from . import b\nfrom ..a import *',
      },
      edges: ['p/q/c.py -> p/a.py', 'p/q/c.py -> p/q/b.py'],
    },
    {
      name: 'resolve a source root that pyproject.toml names',
      files: {
        'pyproject.toml': '[tool.setuptools.packages.find]\nwhere = ["python"]',
        'python/space/core.py': '',
        'tests/test_core.py': 'import space.core',
      },
      edges: ['tests/test_core.py -> python/space/core.py'],
    },
    {
      name: 'resolve the nearer of two packages of one name',
      files: {
        'a/setup.py': '',
        'a/app/__init__.py': '',
        'a/run.py': 'import app',
        'b/setup.py': '',
        'b/app/__init__.py': '',
        'elsewhere.py': 'import app',
      },
      edges: ['a/run.py -> a/app/__init__.py'],
    },
    {
      name: 'resolve modules loaded by name',
      files: { 'p/m.py': '', 'main.py': 'import importlib\nimportlib.import_module("p.m")' },
      edges: ['main.py -> p/m.py'],
    },
    {
      name: 'resolve nothing from comments and strings',
      files: { 'b.py': '', 'a.py': '"""\nimport b\n"""\n# import b\ntext = "from b import c"' },
      edges: [],
    },
    {
      name: 'resolve no namesake of a standard or installed module',
      files: {
        'p/__init__.py': '',
        'p/json.py': '',
        'p/celery.py': 'from celery import Celery',
        'p/tasks.py': 'import json\nfrom celery import shared_task',
      },
      edges: [],
    },
  ]);

  it.each([
    ['if TYPE_CHECKING:\n    import a', true, 0],
    ['if typing.TYPE_CHECKING:\n    import a', true, 0],
    ['if TYPE_CHECKING:\n    pass\nelse:\n    import a', false, 1],
    ['def late():\n    import a', false, 0],
    ['import a', false, 1],
  ])('know whether %j closes a cycle', async (source, typeOnly, cycles) => {
    const { dependencies } = await analyzeFiles({ 'a.py': 'import b', 'b.py': source });
    expect(dependencies.edges.find(({ from }) => from === 'b.py')).toMatchObject({ to: 'a.py', typeOnly });
    expect(dependencies.circularDeps).toHaveLength(cycles);
  });

  it('are unresolved only where they name the project', async () => {
    const dna = await analyzeFiles({
      'p/__init__.py': '',
      'p/a.py': 'import os, requests.auth\nfrom .gone import x\nimport p.lost',
    });
    expect(diagnostics(dna, 'unresolved-import').map(({ line }) => line)).toEqual([2, 3]);
    expect(dna.dependencies.external).toEqual([{ name: 'requests', files: 1 }]);
  });
});
