import { describe, expect, test } from 'vitest';
import { analyze, formatMarkdown } from '../../src/lib.js';
import { testCases } from '../support/cases.js';
import { analyzeFiles, edges, fileOf, paths } from '../support/dna.js';
import { folder } from '../support/project.js';

const ANGULAR = "import { Component, Directive, Pipe } from '@angular/core';\n";
const TAGS = 'from django import template\n\nregister = template.Library()\n\n';

testCases([
  {
    name: 'Astro has imports in its front matter and its scripts, and MDX outside its samples',
    fixture: 'languages/astro',
    namedEdges: ['guide -> Card', 'index -> Card', 'index -> clock', 'index -> tides'],
    exported: { 'src/pages/index.astro': ['default', 'prerender'] },
  },
  {
    name: 'import() in markup is an edge, but not in a comment or a string',
    files: {
      'Quay.svelte':
        "<!-- {#await import('./Old.svelte')} -->\n<p>{\"import('./Old.svelte')\"}</p>\n{#await import('./Chart.svelte') then chart}{/await}\n",
      'Pier.vue': '<template><component :is="lazy(() => import(\'./Chart.svelte\'))" /></template>\n',
      'Chart.svelte': '<p>chart</p>\n',
      'Old.svelte': '<p>old</p>\n',
    },
    namedEdges: ['Pier -> Chart', 'Quay -> Chart'],
  },
  {
    name: 'a Vue tag that is not imported leads to the component of that name',
    files: {
      'components/tide/TideChart.vue': '<template><svg /></template>\n',
      'components/boat/Card.vue': '<template><div /></template>\n',
      'components/Button.vue': '<template><button /></template>\n',
      'pages/index.vue':
        "<script setup>\nimport { Button } from 'kit';\n</script>\n<template><tide-chart /><LazyBoatCard /><Button /></template>\n",
    },
    namedEdges: ['index -> Card', 'index -> TideChart'],
  },
  {
    name: 'an Angular template is linked to its component, and to selectors and pipes',
    files: {
      'package.json': JSON.stringify({ dependencies: { '@angular/core': '^19.0.0' } }),
      'src/berth.ts': `${ANGULAR}@Component({ selector: 'app-berth', templateUrl: './page.html' })\nexport class Berth {}\n`,
      'src/page.html': '<app-flag *ngIf="a || feet" />\n<!-- <b appGlow> -->\n',
      'src/flag.ts': `${ANGULAR}@Component({ selector: 'app-flag', template: '<b [appGlow]="1">{{ 2 | feet }}</b>' })\nexport class Flag {}\n`,
      'src/glow.ts': `${ANGULAR}@Directive({ selector: 'b[appGlow]' })\nexport class Glow {}\n`,
      'src/feet.ts': `${ANGULAR}@Pipe({ name: 'feet' })\nexport class FeetPipe {}\n`,
    },
    namedEdges: ['berth -> page', 'flag -> feet', 'flag -> glow', 'page -> berth', 'page -> flag'],
    cycles: 0,
  },
  {
    name: 'Rails views are linked to controllers, partials, helpers and constants',
    fixture: 'languages/erb',
    namedEdges: [
      '_boat.html -> boats_controller',
      '_boat.html -> units_helper',
      '_pager.html -> harbour',
      'boats_controller -> index.html',
      'index.html -> _boat.html',
      'index.html -> _pager.html',
      'index.html -> harbour',
    ],
    cycles: 0,
  },
  {
    name: 'Blade views are linked to the code that names them, to views, components and classes',
    fixture: 'languages/blade',
    namedEdges: [
      'Harbour -> index.blade',
      'TideTable -> tide-table.blade',
      'index.blade -> Harbour',
      'index.blade -> TideTable',
      'index.blade -> dock.blade',
      'index.blade -> knob.blade',
      'index.blade -> row.blade',
    ],
  },
  {
    name: 'Twig templates are linked to their parents and filters',
    fixture: 'languages/twig',
    namedEdges: ['Units -> list.html', 'list.html -> Units', 'list.html -> dock.html'],
  },
  {
    name: 'a Jinja macro is a symbol that can be imported',
    fixture: 'languages/jinja',
    namedEdges: ['letter.txt -> parts'],
    symbols: { 'templates/parts.j2#greeting': { loc: { start: 1, end: 3 } } },
  },
  {
    name: 'Django templates are linked to views, to each other and to the tags that they load',
    files: {
      'port/__init__.py': '',
      'port/views.py':
        "from django.views.generic import ListView\n\ndef home(request):\n    return render(request, 'port/home.html')\n\nclass Boats(ListView):\n    model = Boat\n",
      'port/templatetags/units.py': `${TAGS}@register.filter(name='feet')\ndef in_feet(metres):\n    pass\n`,
      'port/templatetags/other.py': `${TAGS}@register.filter\ndef feet(metres):\n    pass\n`,
      'port/templates/port/home.html':
        '{% extends "base.html" %}{% load units %}{{ 3|feet }}\n{% comment %}{% include "port/boat_list.html" %}{% endcomment %}',
      'port/templates/port/boat_list.html': '<ul></ul>',
      'port/templates/base.html': '<main></main>',
      'port/templates/mail/base.html': '<body></body>',
    },
    edges: [
      'port/templates/port/home.html -> port/templates/base.html',
      'port/templates/port/home.html -> port/templatetags/units.py',
      'port/views.py -> port/templates/port/boat_list.html',
      'port/views.py -> port/templates/port/home.html',
    ],
  },
  {
    name: 'a Razor component is a class, with the members of its code block',
    fixture: 'languages/razor',
    namedEdges: ['Berths -> Boat', 'Berths -> Fees', 'Berths -> Gauge'],
    symbols: {
      'Pages/Berths.razor#Berths.Moor': { kind: 'method', loc: { start: 11, end: 11 } },
      'Parts/Gauge.razor#Gauge.Depth': { exported: true },
    },
    unresolved: [],
  },
  {
    name: 'an MVC controller has its views, and a view its model and partials',
    files: {
      'Controllers/BoatController.cs': 'class BoatController { object Index() => View(); }\n',
      'Boat.cs': 'namespace Marina;\nclass Boat {}\n',
      'Views/Boat/Index.cshtml': '@model IEnumerable<Marina.Boat>\n<partial name="_Row" />\n',
      'Views/Shared/_Row.cshtml': '<li>Boat</li>\n',
    },
    namedEdges: ['BoatController -> Index', 'Index -> Boat', 'Index -> _Row'],
  },
  {
    name: 'CUDA is read as C++',
    files: {
      'waves.cuh': '__global__ void roll(float* heights);\n',
      'waves.cu':
        '#include "waves.cuh"\n__global__ void roll(float* heights) {}\nvoid run() { roll<<<1, 8>>>(0); }\n',
    },
    edges: ['waves.cu -> waves.cuh'],
    exported: { 'waves.cu': ['roll', 'run'] },
  },
]);

test('a file under a shared extension is read only where it shows its language', async () => {
  const dna = await analyzeFiles({
    'port.module': "<?php\nrequire __DIR__ . '/fees.inc';\n",
    'fees.inc': '<?php\nfunction daily() {}\n',
    'boot.inc': 'mov ax, 1\n',
    'templates/page.html': '<p>{{ .Title }}</p>\n',
  });
  expect(paths(dna)).toEqual(['fees.inc', 'port.module']);
  expect(edges(dna)).toEqual(['port.module -> fees.inc']);
});

test('templates have no say in the languages or the risk, and only a long brief names them', async () => {
  const views = Array.from({ length: 9 }, (_, n) => [
    `app/views/v${n}.html.erb`,
    '<%= Boat.all %>\n'.repeat(50),
  ]);
  const dna = await analyzeFiles({ 'app/boat.rb': 'class Boat\nend\n', ...Object.fromEntries(views) });
  const brief = formatMarkdown(dna, 2000);
  expect(formatMarkdown(dna)).toContain('v1.html.erb');
  expect(edges(dna)).toHaveLength(9);
  expect(brief).toContain('Languages: ruby (100%)');
  expect(brief).toContain('templates 9 (app/views/)');
  expect(brief).not.toContain('v1.html');
  expect(dna.riskSurface.map(({ path }) => path)).toEqual(['app/boat.rb']);
});

describe('languages.<id>.extensions', () => {
  const source = { 'tool.cgi': 'def daily\nend\n' };

  test('maps an extension, and the same bytes are read anew as another language', async () => {
    const read = async (language: string) => {
      const files = { ...source, '.codedna.yaml': `languages:\n  ${language}:\n    extensions: CGI\n` };
      return fileOf(await analyzeFiles(files), 'tool.cgi');
    };
    expect(await read('ruby')).toMatchObject({ language: 'ruby', symbols: [{ name: 'daily' }] });
    expect(await read('go')).toMatchObject({ language: 'go', symbols: [] });
  });

  test.each([
    ['ruby: { extensions: [bin/x] }', /must be a file extension/],
    [
      'ruby: { extensions: [.cgi] }\n  php: { extensions: [.cgi] }',
      /must not name \.cgi, which ruby has too/,
    ],
  ])('refuses %s', async (config, message) => {
    await expect(analyze(folder({ '.codedna.yaml': `languages:\n  ${config}\n` }))).rejects.toThrow(message);
  });
});
