import { testCases } from '../support/cases.js';

const empty = (module: string) => `defmodule ${module} do\nend`;
const router = (...lines: string[]) =>
  ['defmodule Web.Router do', '  use Web, :router', ...lines, 'end'].join('\n');

testCases([
  {
    name: 'scopes and resources nest',
    files: {
      'lib/router.ex': router(
        'scope "/", Web do',
        '  get "/", PageController, :home',
        '  live_session :member do',
        '    live "/hives/:id", HiveLive.Show, :show',
        '  end',
        '  scope path: "/api", alias: Api do',
        '    resources "/bee_yards", BeeYardController, only: [:show] do',
        '      resources "/map", MapController, singleton: true, except: ~w(new edit create update)a',
        '    end',
        '    match :*, "/echo", EchoController, :any',
        '  end',
        'end',
        'forward "/mail", Mailbox',
      ),
    },
    endpointTable: [
      'GET / PageController.home',
      'GET /hives/:id Show',
      'GET /api/bee_yards/:id BeeYardController.show',
      'GET /api/bee_yards/:bee_yard_id/map MapController.show',
      'DELETE /api/bee_yards/:bee_yard_id/map MapController.delete',
      'ALL /api/echo EchoController.any',
      'ALL /mail/* Mailbox',
    ],
  },
  {
    name: 'a route leads to the controller of its scope, and that to its view',
    files: {
      'lib/router.ex': router('scope "/admin", Web.Admin do', '  get "/", PageController, :home', 'end'),
      'lib/public.ex': empty('Web.PageController'),
      'lib/admin.ex': empty('Web.Admin.PageController'),
      'lib/html.ex': empty('Web.Admin.PageHTML'),
    },
    namedEdges: ['admin -> html', 'router -> admin'],
  },
]);
