import { testCases } from '../support/cases.js';

testCases([
  {
    name: 'a function that utoipa documents is a route once routes! registers it',
    files: {
      'Cargo.toml': '[package]\nname = "game"',
      'src/lib.rs':
        'mod decks;\nfn app() -> OpenApiRouter { OpenApiRouter::new().nest("/api", decks::router()) }',
      'src/decks.rs': [
        '#[utoipa::path(method(get, head), path = "/decks")] async fn list() {}',
        '#[utoipa::path(\n  delete,\n  path = "/decks/{id}",\n)] async fn burn() {}',
        '#[utoipa::path(get, path = "/draft")] async fn draft() {}',
        'pub fn router() -> OpenApiRouter { OpenApiRouter::new().routes(routes!(list, burn)) }',
      ].join('\n'),
    },
    endpoints: ['DELETE /api/decks/{id}', 'GET /api/decks', 'HEAD /api/decks'],
  },
  {
    name: 'Rails routes take the options of with_options',
    files: {
      'config/routes.rb': [
        'Rails.application.routes.draw do',
        '  with_options controller: :decks do |decks|',
        "    decks.get '/cut', action: :cut",
        '  end',
        '  with_options only: :index do',
        '    resources :hands',
        '  end',
        'end',
      ].join('\n'),
    },
    endpointTable: ['GET /cut decks#cut', 'GET /hands hands#index'],
  },
]);
