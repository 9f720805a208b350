import { scriptNames } from '../../ecosystems/shared/survey.js';
import { type Descriptor, row } from '../framework.js';
import { fastify } from './fastify/index.js';
import { nestjs } from './nestjs/index.js';
import { nextjs } from './nextjs/index.js';
import { nuxt } from './nuxt/index.js';
import { routers } from './routers/index.js';
import { sveltekit } from './sveltekit/index.js';

export const WEB: Descriptor[] = [
  nextjs,
  nuxt,
  sveltekit,
  row('remix', 'application', ['@remix-run/react'], { markers: scriptNames('remix.config') }),
  row('react-router', 'application', ['@react-router/node'], { markers: scriptNames('react-router.config') }),
  row('tanstack-start', 'application', ['@tanstack/react-start', '@tanstack/solid-start']),
  row('astro', 'application', ['astro'], { markers: scriptNames('astro.config') }),
  row('gatsby', 'application', ['gatsby'], { markers: scriptNames('gatsby-config') }),
  nestjs,
  row('adonisjs', 'application', ['@adonisjs/core'], { markers: ['adonisrc.ts', '.adonisrc.json'] }),
  row('strapi', 'application', ['@strapi/strapi']),
  row('angular', 'application', ['@angular/core'], { markers: ['angular.json'] }),
  row('ember', 'application', ['ember-source'], { markers: ['ember-cli-build.js'] }),
  row('expo', 'application', ['expo']),
  row('react-native', 'application', ['react-native']),
  row('electron', 'application', ['electron'], {
    markers: ['electron-builder.yml', 'electron-builder.json', ...scriptNames('electron.vite.config')],
  }),
  row('express', 'application', ['express'], { startsInScript: true, ...routers }),
  fastify,
  row('hono', 'application', ['hono', '@hono/hono'], { startsInScript: true, ...routers }),
  row('koa', 'application', ['koa'], { startsInScript: true, ...routers }),
  row('hapi', 'application', ['@hapi/hapi']),
  row('elysia', 'application', ['elysia']),
  row('fresh', 'application', ['@fresh/core'], { markers: ['fresh.gen.ts'] }),
  row('oak', 'application', ['@oak/oak']),
  row('react', 'interface', ['react']),
  row('preact', 'interface', ['preact']),
  row('vue', 'interface', ['vue']),
  row('svelte', 'interface', ['svelte'], { markers: scriptNames('svelte.config') }),
  row('solid', 'interface', ['solid-js']),
  row('qwik', 'interface', ['@builder.io/qwik']),
  row('lit', 'interface', ['lit']),
  row('oclif', 'support', ['@oclif/core']),
  row('commander', 'support', ['commander'], { incidental: true }),
];
