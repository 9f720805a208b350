import { describe } from 'vitest';
import { testCases } from '../support/cases.js';

describe('Java endpoints', () => {
  testCases([
    {
      name: 'take every path and method, inherit from bases, and leave clients out',
      files: {
        'Crud.java': 'abstract class Crud<T> { @DeleteMapping(path = "{id}") void remove() {} }',
        'Pets.java': `@RestController @RequestMapping({"/pets", "/animals"}) class Pets extends Crud<String> {
  @RequestMapping(value = "/x", method = {RequestMethod.GET, POST}, produces = "text/plain") void x() {} }`,
        'Api.java': '@RequestMapping("/v1") interface Api { @RequestMapping(SECRET + "/any") void any(); }',
        'Impl.java': '@RestController class Impl implements Api { static final String SECRET = "/hunter2"; }',
        'Remote.java': '@FeignClient("remote") interface Remote { @GetMapping("/remote") void call(); }',
      },
      endpoints: [
        'ALL /v1/{SECRET}/any',
        'DELETE /animals/{id}',
        'DELETE /pets/{id}',
        'GET /animals/x',
        'GET /pets/x',
        'POST /animals/x',
        'POST /pets/x',
      ],
    },
    {
      name: "are read from JAX-RS, and not from Retrofit's annotations of the same name",
      files: {
        'Books.java':
          'import jakarta.ws.rs.*; @Path("books") class Books { @GET void all() {} @PUT @Path("{id}") void put() {} }',
        'Client.java': 'import retrofit2.http.GET; interface Client { @GET("users") void users(); }',
      },
      endpoints: ['GET /books', 'PUT /books/{id}'],
    },
  ]);
});

testCases([
  {
    name: "follows Ktor's routes through blocks and functions, and not its client",
    files: {
      'App.kt': `import io.ktor.server.routing.*
fun Application.module() {
  routing {
    val started = now()
    get("/") { client.get("/remote") { } }
    route("/api") { authenticate { users() } }
  }
}
`,
      'Users.kt': `import io.ktor.server.routing.*
fun Route.users() {
  route("/users") {
    post { }
    delete("/$ID") { }.describe { }
  }
}
`,
    },
    endpoints: ['DELETE /api/users/{ID}', 'GET /', 'POST /api/users'],
  },
]);

describe('Micronaut endpoints', () => {
  testCases([
    {
      name: 'take the prefix of their controller, in Java and Kotlin, and leave clients out',
      fixture: 'frameworks/micronaut',
      framework: 'micronaut',
      endpointTable: [
        'GET /loans LoanController.list',
        'POST /loans/{id}/renew LoanController.renew',
        'PUT /loans/{id}/renew LoanController.renew',
        'DELETE /loans/{id} LoanController.close',
        'DELETE /loans/{id}/close LoanController.close',
        'GET /loans/overdue{?days} LoanController.overdue',
        'GET /health HealthController.check',
      ],
    },
    {
      name: "are not another library's annotations of the same names",
      files: {
        'Cache.java': 'import org.acme.cache.*; @Controller("/a") class Cache { @Get("/b") void b() {} }',
      },
      endpoints: [],
    },
  ]);
});
