import { expect, it } from 'vitest';
import { analyze, impact } from '../../src/lib.js';
import { folder } from '../support/project.js';

it("writes out a route's constant only if the same file has it", async () => {
  const source = `@RestController @RequestMapping(Pots.ROOT + "/pots")
class Pots {
  static final String ROOT = "/v2";
  @GetMapping("/{id}") void one() {}
  @PostMapping(Other.ROOT) void add() {}
}
`;
  const { apiSurface } = await analyze(folder({ 'Pots.java': source }));
  expect(apiSurface.flatMap(({ route }) => route ?? []).sort()).toEqual([
    '/v2/pots/{Other.ROOT}',
    '/v2/pots/{id}',
  ]);
});

it("reads PHP's short fallback, and Rust's imported accessor", async () => {
  const { envVars } = await analyze(
    folder({
      'a.php': "<?php\n$a = getenv('KILN_CONE') ?: 6;\n$b = getenv('KILN_LIT') ? 1 : 2;\n",
      'a.rs': 'use std::env::var;\nfn f() { var("KILN_FUEL").unwrap(); }\n',
    }),
  );
  expect(envVars.map(({ name, hasDefault }) => [name, Boolean(hasDefault)])).toEqual([
    ['KILN_CONE', true],
    ['KILN_FUEL', false],
    ['KILN_LIT', false],
  ]);
});

it("follows requests of Retrofit, SWR and Dart's http to their route", async () => {
  const root = folder({
    'get.js': "const app = require('express')();\napp.get('/api/pots/:id', show);\n",
    'drop.js': "const app = require('express')();\napp.delete('/api/pots/:id', drop);\n",
    'Api.kt': 'import retrofit2.http.GET\ninterface Api {\n  @GET("api/pots/{id}")\n  fun one()\n}\n',
    'page.ts': "useSWR('/api/pots/1', load);\n",
    'app.dart': "void f() { http.get(Uri.parse('$base/api/pots/$id')); }\n",
  });
  const [read, dropped] = await Promise.all(
    ['get.js', 'drop.js'].map(async (path) => JSON.stringify(await impact(root, path))),
  );
  for (const caller of ['Api.kt', 'page.ts', 'app.dart']) {
    expect(read).toContain(caller);
    expect(dropped).not.toContain(caller);
  }
});
