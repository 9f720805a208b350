import { testCases } from '../support/cases.js';

const ROUTERS: [path: string, body: string, endpoints: string[]][] = [
  [
    'net/http',
    `api := http.NewServeMux()
       api.HandleFunc("GET /items/{id}", show)
       mux := http.NewServeMux()
       mux.Handle("/v1/", http.StripPrefix("/v1", api))
       http.Handle(base+"/", http.StripPrefix(base, mux))
       http.Handle("/", logged(mux))
       http.HandleFunc("/health", health)
       http.Get("/not-a-route")`,
    ['ALL /health', 'GET /v1/items/{id}'],
  ],
  [
    'github.com/go-chi/chi/v5',
    `r := chi.NewRouter()
       r.Route("/users", func(r chi.Router) { r.With(auth).Post("/{id}", save); r.Get("/", list) })
       admin := chi.NewRouter()
       admin.Get("/stats", stats)
       r.Mount("/admin", admin)
       cache.Get("/key", &value)`,
    ['GET /admin/stats', 'GET /users', 'POST /users/{id}'],
  ],
  [
    'github.com/labstack/echo/v4',
    'e := echo.New()\ng := e.Group("/v2", auth)\ng.PUT("/me", save, audit)',
    ['PUT /v2/me'],
  ],
  [
    'github.com/gorilla/mux',
    'r := mux.NewRouter().PathPrefix("/api").Subrouter()\nr.HandleFunc("/a", a).Methods("GET", http.MethodPost)',
    ['GET /api/a', 'POST /api/a'],
  ],
];

testCases(
  ROUTERS.map(([path, body, endpoints]) => ({
    name: path,
    files: { 'main.go': `package main\nimport "${path}"\nfunc main() {\n${body}\n}\n` },
    endpoints,
  })),
  { 'go.mod': 'module example.com/app\n' },
);
