import { scriptNames } from '../../ecosystems/shared/survey.js';
import { type Descriptor, row } from '../framework.js';
import { angular } from './angular/index.js';
import { bundlers } from './bundlers/index.js';
import { fastify } from './fastify/index.js';
import { mongoose } from './mongoose/index.js';
import { nestjs } from './nestjs/index.js';
import { nextjs } from './nextjs/index.js';
import { nuxt } from './nuxt/index.js';
import { platformFiles } from './react-native/index.js';
import { routers } from './routers/index.js';
import { sveltekit } from './sveltekit/index.js';
import { vue } from './vue/index.js';
import { vuex } from './vuex/index.js';

export const WEB: Descriptor[] = [
  nextjs,
  nuxt,
  sveltekit,
  row('remix', 'application', ['@remix-run/react'], {
    markers: scriptNames('remix.config'),
    rootFiles: ['app/root'],
    loads: /^app\/(routes\/|(root|routes|entry\.\w+)\.\w+$)/,
  }),
  row('react-router', 'application', ['@react-router/node'], {
    markers: scriptNames('react-router.config'),
    rootFiles: ['app/root'],
    loads: /^app\/(routes\/|(root|routes|entry\.\w+)\.\w+$)/,
  }),
  row('tanstack-start', 'application', ['@tanstack/react-start', '@tanstack/solid-start'], {
    loads: /(^|\/)(routes\/|(router|client|server|start)\.\w+$)/,
  }),
  row('astro', 'application', ['astro'], {
    markers: scriptNames('astro.config'),
    loads: /^src\/(pages\/|actions\/|content\b|middleware\b)/,
  }),
  row('gatsby', 'application', ['gatsby'], {
    markers: scriptNames('gatsby-config'),
    loads: /^(gatsby-|src\/(pages\/|templates\/|api\/|html\.))/,
  }),
  nestjs,
  row('adonisjs', 'application', ['@adonisjs/core'], {
    markers: ['adonisrc.ts', '.adonisrc.json'],
    loads: /^(commands|config|database|providers|start|app\/Controllers)\//,
  }),
  row('strapi', 'application', ['@strapi/strapi'], {
    loads: /^(config|src\/(api|admin|extensions|middlewares|policies))\//,
  }),
  angular,
  row('ember', 'application', ['ember-source'], {
    markers: ['ember-cli-build.js'],
    loads: /^(app|addon|config)\//,
  }),
  row('expo', 'application', ['expo'], {
    ...platformFiles,
    loads: /^(src\/)?app\/|^App\.|\.(ios|android|native|web)\.\w+$/,
  }),
  row('react-native', 'application', ['react-native'], {
    ...platformFiles,
    loads: /^index\.|\.(ios|android|native|web)\.\w+$/,
  }),
  row('electron', 'application', ['electron'], {
    markers: ['electron-builder.yml', 'electron-builder.json', ...scriptNames('electron.vite.config')],
    loads: /(^|\/)(main|preload|renderer)(\/index)?\.\w+$/,
  }),
  row('express', 'application', ['express'], { startsInScript: true, ...routers }),
  fastify,
  row('hono', 'application', ['hono', '@hono/hono'], { startsInScript: true, ...routers }),
  row('koa', 'application', ['koa'], { startsInScript: true, ...routers }),
  row('hapi', 'application', ['@hapi/hapi']),
  row('elysia', 'application', ['elysia']),
  row('fresh', 'application', ['@fresh/core'], { markers: ['fresh.gen.ts'], loads: /^(routes|islands)\// }),
  row('oak', 'application', ['@oak/oak']),
  row('react', 'interface', ['react']),
  row('preact', 'interface', ['preact']),
  vue,
  row('svelte', 'interface', ['svelte'], { markers: scriptNames('svelte.config') }),
  row('solid', 'interface', ['solid-js']),
  row('qwik', 'interface', ['@builder.io/qwik'], { loads: /^src\/(routes\/|entry\.|root\.)/ }),
  row('lit', 'interface', ['lit']),
  row('oclif', 'support', ['@oclif/core'], { loads: /(^|\/)(commands|hooks)\// }),
  row('commander', 'support', ['commander'], { incidental: true }),
  ...bundlers,
  vuex,
  mongoose,
];
