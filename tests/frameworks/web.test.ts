import { describe, expect, it } from 'vitest';
import { testCases } from '../support/cases.js';
import { analyzeFiles, endpoints } from '../support/dna.js';

const endpointsOf = async (files) => endpoints(await analyzeFiles(files));

describe('Express', () => {
  it('has the prefix of every router above a route, across files', async () => {
    const dna = await analyzeFiles({
      'app.js': `
const app = require('express')()
const { guard } = require('./users')
app.use('/api/', guard, require('./api'))
app.get(['/', '/home'], (req, res) => {})
app.options('*', cors())
app.get('view engine')`,
      'api.js': `
const users = require('./users')
module.exports = express.Router().use('/users', users.router)`,
      'users.js': `
const r = express.Router()
r.route('/:id').get(auth, controller.show).delete(wrap(controller.remove.bind(controller)))
r.post('/', function create() {})
module.exports = { router: r, guard() {} }`,
    });
    const found = dna.apiSurface.filter(({ kind }) => kind === 'endpoint');
    expect(found.map(({ signature, symbol }) => `${signature} ${symbol}`).sort()).toEqual([
      'DELETE /api/users/:id controller.remove',
      'GET / (anonymous)',
      'GET /api/users/:id controller.show',
      'GET /home (anonymous)',
      'POST /api/users create',
    ]);
  });

  testCases(
    [
      [
        'returned by a function',
        "app.use('/a', x.make(db))",
        "export function make() { const r = Router(); r.get('/b', h); return r }\nexport function other() {}",
      ],
      [
        'kept in a variable',
        "const made = x.make()\napp.use('/a', made)",
        "export const make = () => Router().get('/b', h)",
      ],
      [
        'kept in a class',
        "app.use('/a', new x.B().router)",
        "export class B { router = Router(); constructor() { this.router.get('/b', this.h) } }",
      ],
      [
        'handed to a function',
        "const api = Router()\nx.add(api)\napp.use('/a', api)",
        "export function add(to: Router) { to.get('/b', h) }",
      ],
      [
        'listed in a table',
        "[{ at: '/a', routes: x.b }].forEach((row) => app.use(row.at, row.routes))",
        "export const b = Router().get('/b', h)",
      ],
      [
        'listed in pairs',
        "const all = [['/a', x.b]]\nfor (const [at, routes] of all) app.use(at, routes)",
        "export const b = Router().get('/b', h)",
      ],
      ['filled by another file', "app.use('/a', x.shared)", 'export const shared = Router()'],
    ].map(([name, mount, routes]) => ({
      name: `follows a router ${name}`,
      files: {
        'app.ts': `import * as x from './x'\nconst app = express();\n${mount}`,
        'x.ts': routes,
        'more.ts': name.startsWith('filled')
          ? "import { shared as router } from './x'\nrouter.get('/b', h)"
          : '',
      },
      endpoints: ['GET /a/b'],
    })),
  );

  testCases([
    {
      name: 'follows a router through a file that only hands it on',
      files: {
        'app.js': "import api from './api'\nexpress().use('/api', api())",
        'api.js':
          "import add from './add'\nexport default () => { const all = Router(); add(all); return all }",
        'add.js': "export default (app) => { const r = Router(); app.use('/a', r); r.get('/b', h) }",
      },
      endpoints: ['GET /api/a/b'],
    },
  ]);

  testCases(
    [
      "import { Router as Make } from 'express'\nconst u = Make()\nu.get('/a', h)",
      "const make = require('express')\nconst u = make()\nu.get('/a', h)",
      "let u\nu = express()\nu.get('/a', h)",
      "function start() { u.get('/a', h) }\nconst u = express()",
      "class Site { start() { this.u = express(); this.u.get('/a', h) } }",
    ].map((text) => ({
      name: `knows the router of ${JSON.stringify(text)} by how it is made`,
      files: { 'a.js': text },
      endpoints: ['GET /a'],
    })),
  );

  it('names a constant in a path, and keeps its value back', async () => {
    const text =
      "const KEY = 'hunter2'\nconst app = express()\napp.post(`/hook/${KEY}`, h)\napp.use(config.prefix, Router().get('/a', h))";
    expect(await endpointsOf({ 'a.js': text })).toEqual(['GET {config.prefix}/a', 'POST /hook/{KEY}']);
  });
});

describe('Fastify', () => {
  testCases([
    {
      name: 'has the prefixes of plugins',
      files: {
        'server.ts': `
import { users, teams } from './routes'
const server = Fastify()
await server.register(async (v1) => {
  v1.register(users, { prefix: '/users' })
  v1.register(teams, { prefix: 'teams' })
  v1.register(import('./files'), { prefix: '/files' })
  v1.get('/ping', { handler: ping })
}, { prefix: '/v1' })`,
        'routes.ts': `
export async function users(f: FastifyInstance) { f.get<Query>('/:id', { schema }, show) }
export const teams: FastifyPluginAsync = async (f) => { f.route({ method: ['PUT', 'POST'], url: '/', handler }) }`,
        'files.js': "module.exports = async function (fastify) { fastify.delete('/*', remove) }",
      },
      endpoints: [
        'DELETE /v1/files/*',
        'GET /v1/ping',
        'GET /v1/users/:id',
        'POST /v1/teams',
        'PUT /v1/teams',
      ],
    },
  ]);

  it('has the folders of autoloaded files', async () => {
    const plugin = (path: string) => `export default async (app) => { app.get('${path}', h) }`;
    const found = await endpointsOf({
      'src/app.js':
        "export default (app) => { app.register(autoload, { dir: join(__dirname, 'routes'), options: { prefix: '/api' } }) }",
      'src/routes/root.js': plugin('/'),
      'src/routes/users/_id/index.js': plugin('/posts'),
    });
    expect(found).toEqual(['GET /api', 'GET /api/users/:id/posts']);
  });
});

testCases([
  {
    name: 'follows Hono through chains, base paths and OpenAPI routes',
    files: {
      'app.ts': `
import books from './books'
import { list } from './spec'
const app = new Hono<Env>().basePath('/api')
app.route('/books', books)
const v2 = app.basePath('/v2')
v2.on(['PUT', 'DELETE'], '/cache', (c) => c.body(null))
v2.openapi(list, handler)`,
      'books.ts':
        "export default new Hono().get('/:id', (c) => c.json(c.get('user'))).patch(update).post('/', add)",
      'spec.ts':
        "import { createRoute } from '@hono/zod-openapi'\nexport const list = createRoute({ method: 'get', path: '/tags' })",
    },
    endpoints: [
      'DELETE /api/v2/cache',
      'GET /api/books/:id',
      'GET /api/v2/tags',
      'PATCH /api/books/:id',
      'POST /api/books',
      'PUT /api/v2/cache',
    ],
  },
]);

describe('NestJS', () => {
  const controller = (options: string, methods: string) =>
    `import { Controller } from '@nestjs/common'\n@Controller(${options})\nexport class Cats {\n${methods}\n}`;
  const main = (setup: string) =>
    `import { NestFactory } from '@nestjs/core'\nconst app = await NestFactory.create(App)\n${setup}`;

  testCases([
    {
      name: 'joins the global prefix, version, module, controller and method',
      files: {
        'src/main.ts': main(
          "app.setGlobalPrefix('api')\napp.enableVersioning({ type: VersioningType.URI, defaultVersion: '1' })",
        ),
        'src/app.ts': `import { Module } from '@nestjs/common'
@Module({ controllers: [Cats] }) class Pets {}
@Module({ imports: [RouterModule.register([{ path: 'shop', children: [{ path: 'pets', module: Pets }] }])] }) class App {}`,
        'src/cats.ts': controller(
          "'cats'",
          "@Get() all() {}\n@Version('2') @Post(':id') add() {}\nhelper() {}",
        ),
      },
      endpoints: ['GET /api/v1/shop/pets/cats', 'POST /api/v2/shop/pets/cats/:id'],
    },
    {
      name: 'gives each application its own prefix, less what it excludes',
      files: {
        'apps/a/main.ts': main("app.setGlobalPrefix('a', { exclude: ['cats/health'] })"),
        'apps/a/cats/cats.ts': controller("{ path: 'cats' }", "@Get(['health', 'all']) show() {}"),
        'apps/b/main.ts': main(''),
        'apps/b/cats.ts': controller('', '@Delete() drop() {}'),
      },
      endpoints: ['DELETE /', 'GET /a/cats/all', 'GET /cats/health'],
    },
  ]);
});

testCases(
  [
    "axios.get('/users', config)",
    "const app = axios.create()\napp.post('/users', user)",
    "api.post('/users', user)",
    "const user = await server.put('/users/1', changes)",
    "$.get('/users', function (data) {})",
    "request.get('/users', (err, res) => {})",
    "this.http.delete('/users/1', options).subscribe()",
    "const routes = new Map()\nroutes.get('/users', fallback)",
    "cache.get('/users', () => load())",
    "http.get('/users', ({ request }) => HttpResponse.json([]))",
    "import { rest } from 'msw'\nexport const all = [rest.get('/users', (req, res, ctx) => res())]",
    "router.post('/users', { name })",
    "import { router } from '@inertiajs/react'\nrouter.post('/users', values)",
    "server.on('error', report, extra)",
    'export function mount(app: Express, path, h) { app.get(path, h); app.all(`${path}/:rest`, h) }',
  ].map((text) => ({
    name: `finds no endpoint in ${JSON.stringify(text)}`,
    files: { 'a.ts': text },
    endpoints: [],
  })),
);
