import { describe } from 'vitest';
import { testCases } from '../support/cases.js';

describe('Laravel endpoints', () => {
  testCases(
    [
      [`Route::get('/', fn () => 1)->name('home');`, ['GET / (anonymous)']],
      [`Route::match(['get', 'post'], 'in', Login::class);`, ['GET /in Login', 'POST /in Login']],
      [`Route::view('/about/', 'about');`, ['GET /about view']],
      [
        `Route::group(['prefix' => 'admin'], function () {
        Route::controller(Users::class)->prefix('users')->group(fn () => Route::put('{id}', 'save'));
        Route::middleware('auth')->any('/', [Home::class, 'show']);
      });`,
        ['PUT /admin/users/{id} Users@save', 'ALL /admin Home@show'],
      ],
      [
        `Route::resource('categories.posts', Posts::class)->only('create', 'edit');`,
        [
          'GET /categories/{category}/posts/create Posts@create',
          'GET /categories/{category}/posts/{post}/edit Posts@edit',
        ],
      ],
      [
        `Route::apiResources(['blog-tags' => Tags::class], ['except' => ['update', 'index', 'show']]);`,
        ['POST /blog-tags Tags@store', 'DELETE /blog-tags/{blog_tag} Tags@destroy'],
      ],
      [`Route::singleton('me', Me::class)->except(['update']);`, ['GET /me Me@show', 'GET /me/edit Me@edit']],
      [`Route::has('a'); $router->get($name); Cache::get('/a', 1);`, []],
    ].map(([source, expected]) => ({
      name: `read ${source}`,
      files: { 'routes/web.php': `<?php ${source}` },
      endpointTable: expected,
    })),
  );

  testCases(
    [
      ['', '/api'],
      [`Application::configure()->withRouting(api: __DIR__ . '/../routes/api.php');`, '/api'],
      [`Application::configure()->withRouting(api: __DIR__ . '/../routes/api.php', apiPrefix: 'v2');`, '/v2'],
      [`Route::middleware('api')->group(base_path('routes/api.php'));`, ''],
      [`Route::group(['prefix' => 'rest'], function () { require base_path('routes/api.php'); });`, '/rest'],
    ].map(([setUp, prefix]) => ({
      name: `take the prefix that ${JSON.stringify(setUp)} gives the API`,
      files: {
        'bootstrap/app.php': `<?php ${setUp}`,
        'routes/api.php': `<?php require __DIR__ . '/keys.php';`,
        'routes/keys.php': `<?php Route::get('keys', Keys::class);`,
      },
      endpoints: [`GET ${prefix}/keys`],
    })),
  );

  testCases([
    {
      name: 'lead to a controller that a string names',
      files: {
        'routes/web.php': `<?php Route::namespace('Api')->group(fn () => Route::get('a', 'TagController@index'));`,
        'app/TagController.php': '<?php namespace App\\Http\\Controllers\\Api; class TagController {}',
      },
      edges: ['routes/web.php -> app/TagController.php'],
    },
  ]);
});

describe('Symfony endpoints', () => {
  testCases([
    {
      name: "follow their class's prefix, or are the class's own",
      files: {
        'src/Blog.php': `<?php
#[Route('/blog')]
class Blog {
  #[Route(path: '/{slug}', methods: [Request::METHOD_GET, 'head'])]
  public function show() {}
}
#[Route('/health')]
class Health { public function __invoke() {} }`,
      },
      endpointTable: [
        'GET /blog/{slug} Blog::show',
        'HEAD /blog/{slug} Blog::show',
        'ALL /health Health::__invoke',
      ],
    },
  ]);
});
