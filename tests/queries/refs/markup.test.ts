import { test } from 'vitest';
import { expectMarkedLines } from './marked-lines.js';

const ANGULAR = "import { Component } from '@angular/core';";

test('Vue: interpolations and bound attributes, but no text, string, key or comment', () =>
  expectMarkedLines('inFeet', {
    'units.ts': ['export const inFeet = (metres) => metres * 3;'],
    'Boat.vue': [
      '<script setup>',
      "> import { inFeet } from './units';",
      '</script>',
      '<template>',
      '> <b :title="`${inFeet(1)} ft`" />',
      '> {{ a < b ? inFeet(2) : 0 }}',
      `<b title="inFeet" :class="{ inFeet: 'inFeet' }">inFeet</b>`,
      '<!-- {{ inFeet(3) }} -->',
      '</template>',
    ],
  }));

test('Svelte: a store, a block and a module', () =>
  expectMarkedLines('tide', {
    'sea.js': ['export const tide = writable(0);'],
    'A.svelte': ["> <script>import { tide } from './sea.js';</script>", '> {#if $tide}', 'tide{/if}'],
    'B.svelte': [
      "<script>import * as sea from './sea.js';</script>",
      '> <i title="at {sea.tide}" />',
      '{river.tide}',
    ],
  }));

test('Angular: a member in its own template, and a class by its selector', async () => {
  const project = (member: string, tag: string) => ({
    'flag.component.ts': [
      ANGULAR,
      "@Component({ selector: 'app-flag', templateUrl: 'flag.component.html' })",
      'export class Flag {',
      '  hoist() {}',
      '}',
    ],
    'flag.component.html': [`${member}<b (click)="hoist()"></b>`, '<p>hoist</p>'],
    'mast.ts': [
      ANGULAR,
      '@Component({ template: `',
      `${tag}<app-flag />`,
      '{{ hoist() }}` })',
      'export class Mast {}',
    ],
  });
  await expectMarkedLines('Flag.hoist', project('> ', ''));
  await expectMarkedLines('Flag', project('', '> '));
});

test('ERB: a helper, and a method on what may be the model', async () => {
  const project = (helper: string, method: string) => ({
    'app/helpers/units_helper.rb': ['module UnitsHelper', '  def in_feet(metres)', '  end', 'end'],
    'app/models/boat.rb': ['class Boat', '  def draught', '  end', 'end'],
    'app/views/boats/show.html.erb': [
      `${helper}<%= in_feet 3 %>`,
      `${method}<%= @boat.draught %>`,
      '<%= t(:in_feet, in_feet: "draught") %> in_feet',
    ],
  });
  await expectMarkedLines('in_feet', project('> ', ''));
  await expectMarkedLines('Boat.draught', project('', '? '));
});

test('Blade: a function and a static method', async () => {
  const project = (plain: string, method: string) => ({
    'app/units.php': [
      '<?php',
      'function in_feet($m) {}',
      'class Fees {',
      '  static function daily() {}',
      '}',
    ],
    'resources/views/a.blade.php': [
      `${plain}{{ in_feet(3) }}`,
      '{{ $in_feet }}',
      `${method}@if (Fees::daily())`,
    ],
  });
  await expectMarkedLines('in_feet', project('> ', ''));
  await expectMarkedLines('Fees.daily', project('', '> '));
});

test('Razor: a method of an injected service', () =>
  expectMarkedLines('Fees.Daily', {
    'Fees.cs': ['public class Fees {', '  public int Daily() => 9;', '}'],
    'Page.razor': ['@inject Fees Prices', '> <p>@Prices.Daily()</p>', '<p>Prices.Daily() me@port.Daily</p>'],
  }));

test('Jinja: a filter under its registered name', () =>
  expectMarkedLines('in_feet', {
    'app.py': ["@app.template_filter('feet')", 'def in_feet(metres):', '    pass'],
    'templates/boat.html': ['> {{ boat.length | feet }}', '{{ feet }} | feet'],
  }));

test('a name that only a mixin can have put in scope is a possible use', () =>
  expectMarkedLines('castOff', {
    'crew.js': ['export default { methods: { castOff() {} } };'],
    'Boat.vue': ['<template>', '? <b @click="castOff">castOff</b>', '</template>'],
  }));
