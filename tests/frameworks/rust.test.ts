import { describe } from 'vitest';
import { manifest } from '../languages/rust/crate.js';
import { testCases } from '../support/cases.js';

describe('Rust endpoints', () => {
  testCases([
    {
      name: 'Axum: variables, merges and closures, but not tests',
      files: {
        'Cargo.toml': manifest('app'),
        'src/main.rs': `use axum::{routing::*, Router};
fn admin() -> Router { Router::new().route("/stats", get(|| async {})) }
fn main() {
  let users = Router::new().route("/{id}", put(save).layer(auth).patch(save));
  let mut v1 = Router::new().nest("/users", users);
  v1 = v1.merge(admin());
  serve(Router::new().nest("/v1", v1).route("/ping", any(ping)));
}
fn wrap(router: Router, path: &str) -> Router { router.route(path, get(handler)) }
#[cfg(test)] mod tests { fn app() { Router::new().route("/fake", get(fake)); } }`,
      },
      endpoints: ['ALL /ping', 'GET /v1/stats', 'PATCH /v1/users/{id}', 'PUT /v1/users/{id}'],
    },
    {
      name: 'Actix: scopes, resources, attributes and `configure` across files',
      files: {
        'Cargo.toml': manifest('app'),
        'src/main.rs': `mod users; use actix_web::{web, App};
fn main() { HttpServer::new(|| App::new().service(web::scope("/api").configure(users::config))); }`,
        'src/users.rs': `use actix_web::{get, web};
#[get("/{id}")] async fn show() {}
pub fn config(cfg: &mut web::ServiceConfig) {
  cfg.service(web::scope("/users").service(show).route("", web::post().to(create)))
     .service(web::resource("/login").route(web::put().to(login)).route(web::delete().to(logout)));
}`,
      },
      endpoints: ['DELETE /api/login', 'GET /api/users/{id}', 'POST /api/users', 'PUT /api/login'],
    },
    {
      name: 'Rocket: mounted attributes',
      files: {
        'Cargo.toml': manifest('app'),
        'src/main.rs':
          '#[get("/<id>?<page>")] fn show() {}\nfn main() { rocket::build().mount("/posts", routes![show]); }',
      },
      endpoints: ['GET /posts/<id>'],
    },
  ]);
});
