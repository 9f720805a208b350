import { describe, expect, it } from 'vitest';
import { testCases } from '../support/cases.js';
import { analyzeFiles, endpoints } from '../support/dna.js';

describe('ASP.NET Core endpoints', () => {
  testCases([
    {
      name: 'fill in tokens, inherit prefixes and honour absolute templates',
      files: {
        'Base.cs':
          '[Route("[area]/[controller]/[action]"), Area("admin")] public abstract class Base : ControllerBase {}',
        'Pets.cs': `public class PetsController : Base {
  [HttpGet] public void ListAsync() {}
  [HttpPut, Route("{id}", Name = "put")] public void Save() {}
  [HttpGet("~/ping")] public void Ping() {}
  [NonAction] public void Helper() {}
  public void Any() {}
}`,
      },
      endpoints: ['ALL /admin/Pets/Any', 'GET /admin/Pets/List', 'GET /ping', 'PUT /admin/Pets/Save/{id}'],
    },
  ]);

  it('follow the conventional pattern only where one is mapped', async () => {
    const home = {
      'Home.cs': 'public class HomeController : Controller { [HttpPost] public void Send() {} }',
    };
    const program = {
      'Program.cs': 'app.MapControllerRoute(name: "d", pattern: "{controller=Home}/{action=Index}/{id?}");',
    };
    expect(endpoints(await analyzeFiles(home))).toEqual([]);
    expect(endpoints(await analyzeFiles({ ...home, ...program }))).toEqual(['POST /Home/Send/{id?}']);
  });

  testCases([
    {
      name: 'take the prefixes of their groups, across files',
      files: {
        'Program.cs': `var api = app.MapGroup("/api").RequireAuthorization();
var v1 = api.MapGroup("v1");
v1.MapMethods("/ping", new[] { "HEAD", HttpMethods.Options }, () => 1);
v1.MapGroup("/todos").MapTodos();
Notes.Map(api);`,
        'Todos.cs': `static class Todos { public static void MapTodos(this RouteGroupBuilder group) {
  group.MapGet("/", All); group.MapDelete("/{id}", Remove).WithName("remove"); } }`,
        'Notes.cs': `static class Notes {
  public static void Map(IEndpointRouteBuilder app) => app.MapPost("notes", Add);
  static void Wrap(IEndpointRouteBuilder app, string pattern) => app.MapGet(pattern, Add); }`,
      },
      endpoints: [
        'DELETE /api/v1/todos/{id}',
        'GET /api/v1/todos',
        'HEAD /api/v1/ping',
        'OPTIONS /api/v1/ping',
        'POST /api/notes',
      ],
    },
  ]);
});
