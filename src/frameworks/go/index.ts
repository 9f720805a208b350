import { type Descriptor, row } from '../framework.js';
import { routers } from './routers/index.js';

export const GO: Descriptor[] = [
  row('gin', 'application', ['github.com/gin-gonic/gin'], routers),
  row('echo', 'application', ['github.com/labstack/echo', 'github.com/labstack/echo/v*'], routers),
  row('fiber', 'application', ['github.com/gofiber/fiber', 'github.com/gofiber/fiber/v*'], routers),
  row('chi', 'application', ['github.com/go-chi/chi', 'github.com/go-chi/chi/v*'], routers),
  row('beego', 'application', ['github.com/beego/beego*', 'github.com/astaxie/beego']),
  row('gorilla-mux', 'application', ['github.com/gorilla/mux'], routers),
  row('controller-runtime', 'application', ['sigs.k8s.io/controller-runtime']),
  row('bubbletea', 'interface', ['github.com/charmbracelet/bubbletea*', 'charm.land/bubbletea*']),
  row('grpc', 'support', ['google.golang.org/grpc'], { incidental: true }),
  row('cobra', 'support', ['github.com/spf13/cobra']),
];
