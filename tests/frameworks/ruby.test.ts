import { describe, expect, it } from 'vitest';
import { testCases } from '../support/cases.js';
import { analyzeFiles, endpoints, endpointTable } from '../support/dna.js';

const drawn = (body: string, others = {}) =>
  analyzeFiles({ 'config/routes.rb': `Rails.application.routes.draw do\n${body}\nend`, ...others });

describe('Rails endpoints', () => {
  it('are the standard actions of a resource, without forms in an API', async () => {
    const forms = ['GET /photos/:id/edit', 'GET /photos/new'];
    const others = [
      'DELETE /photos/:id',
      'GET /photos',
      'GET /photos/:id',
      'PATCH /photos/:id',
      'POST /photos',
      'PUT /photos/:id',
    ];
    expect(endpoints(await drawn('resources :photos'))).toEqual([...forms, ...others].sort());
    const api = { 'config/application.rb': 'class App\n  config.api_only = true\nend' };
    expect(endpoints(await drawn('resources :photos', api))).toEqual(others);
  });

  it.each([
    [`root 'home#index'`, ['GET / home#index']],
    [`match '/in' => 'login#new', via: %i[get post]`, ['GET /in login#new', 'POST /in login#new']],
    [`get 'help/faq'`, ['GET /help/faq help#faq']],
    [`namespace(:admin) { root to: 'home#show' }`, ['GET /admin admin/home#show']],
    [
      `scope '/v1', module: :api do\n resource :profile, only: :show\nend`,
      ['GET /v1/profile api/profiles#show'],
    ],
    [
      `resources :categories, only: [], param: :slug, path: 'c' do
        resources :posts, only: [:index, :show], shallow: true
        member { put :hide }
        collection { get :top }
      end`,
      [
        'GET /c/:category_slug/posts posts#index',
        'GET /posts/:id posts#show',
        'PUT /c/:slug/hide categories#hide',
        'GET /c/top categories#top',
      ],
    ],
    [
      `concern(:liked) { resources :likes, only: :create; concerns :liked }
      constraints(format: :json) { resources :posts, only: [], concerns: :liked }`,
      ['POST /posts/:post_id/likes likes#create'],
    ],
    [`get "/#{SECRET}/hook", to: redirect('/hunter2')`, ['GET /{SECRET}/hook redirect']],
  ])('read %s', async (body, expected) => {
    expect(endpointTable(await drawn(body))).toEqual(expected);
  });

  it('take their prefix into drawn files and engines', async () => {
    const dna = await drawn(`scope('/api') { draw :v1 }\nmount Blog::Engine => '/blog'`, {
      'config/deploy.rb': `namespace :deploy do\n  task(:clean) { delete '/var/old' }\nend`,
      'config/routes/v1.rb': 'resources :keys, only: :index',
      'engines/blog/config/routes.rb': `Blog::Engine.routes.draw do\n  get 'feed', to: 'posts#feed'\nend`,
    });
    expect(endpoints(dna)).toEqual(['GET /api/keys', 'GET /blog/feed']);
  });
});

describe('Sinatra endpoints', () => {
  testCases([
    {
      name: 'are blocks with a path, under their namespaces',
      files: {
        'app.rb': `
class App < Sinatra::Base
  get('/') { 'hello' }
  namespace '/api' do
    post '/items/:id' do
    end
  end
  def fetch = get('/remote') { |response| response }
end`,
      },
      endpoints: ['GET /', 'POST /api/items/:id'],
    },
  ]);
});
