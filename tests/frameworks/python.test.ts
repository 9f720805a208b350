import { describe, expect, it } from 'vitest';
import { testCases } from '../support/cases.js';
import { analyzeFiles, edges, endpoints } from '../support/dna.js';

describe('FastAPI endpoints', () => {
  testCases([
    {
      name: 'take the prefix of every router above them, and never the value of a constant',
      files: {
        'app/items.py': `
from fastapi import APIRouter
router = APIRouter(prefix='/items')
@router.get('')
def index(): ...
@router.api_route(path='/{id}', methods=['put', 'PATCH'])
def change(id): ...
router.add_api_route('/count', index)`,
        'app/api.py': `
from app.items import router as items
api = APIRouter()
api.include_router(items, prefix='/shop')`,
        'app/main.py': `
import app.api
HOOK = '/hunter2'
server = FastAPI()
server.include_router(app.api.api, prefix='/v1')
@server.post(HOOK + '/push')
def push(): ...
from fastapi import FastAPI`,
      },
      endpoints: [
        'GET /v1/shop/items',
        'GET /v1/shop/items/count',
        'PATCH /v1/shop/items/{id}',
        'POST {HOOK}/push',
        'PUT /v1/shop/items/{id}',
      ],
    },
  ]);
});

describe('Flask endpoints', () => {
  it("take their blueprint's prefix, unless registering replaces it", async () => {
    const blueprint = (name: string) => `
bp = Blueprint('${name}', __name__, url_prefix='/${name}')
@bp.route('/new', methods=('GET', 'POST'))
def new(): ...`;
    const dna = await analyzeFiles({
      'site_/auth.py': blueprint('auth'),
      'site_/blog.py': blueprint('blog'),
      'site_/__init__.py': `
def create_app():
    from . import auth, blog
    app = Flask(__name__)
    app.register_blueprint(auth.bp)
    app.register_blueprint(blog.bp, url_prefix='/posts')
    app.add_url_rule('/about', view_func=About.as_view('about'))`,
    });
    expect(endpoints(dna)).toEqual([
      'ALL /about',
      'GET /auth/new',
      'GET /posts/new',
      'POST /auth/new',
      'POST /posts/new',
    ]);
  });

  testCases([
    {
      name: 'are found where the blueprint is made in one file and used in another',
      files: {
        'app/auth/__init__.py': `bp = Blueprint('auth', __name__)\nfrom app.auth import routes`,
        'app/auth/routes.py': `from app.auth import bp\n@bp.route('/login')\ndef login(): ...`,
        'app/__init__.py': `from app.auth import bp as auth\napp.register_blueprint(auth, url_prefix='/auth')`,
      },
      endpoints: ['GET /auth/login'],
    },
    {
      name: 'may be classes, on an Api over a blueprint',
      files: {
        'app.py': `
bp = Blueprint('api', __name__, url_prefix='/api')
api = Api(bp, prefix='/v1')
api.add_resource(Todo, '/todo')
@api.route('/notes')
class Notes(Resource):
    def post(self): ...`,
      },
      endpoints: ['ALL /api/v1/todo', 'POST /api/v1/notes'],
    },
    {
      name: 'are not patches, nor what a framework registers for others',
      files: {
        'frame.py': `
class Frame:
    def __init__(self, rule):
        self.add_url_rule(f'{self.static_url_path}/<path:name>', view_func=self.send)
        self.add_url_rule(rule, 'name', self.send)
@mock.patch('os.getcwd')
def check(): ...`,
      },
      endpoints: [],
    },
  ]);
});

describe('Django endpoints', () => {
  it('follow include() through modules, lists and regular expressions', async () => {
    const dna = await analyzeFiles({
      'manage.py': '',
      'project/urls.py': `
from django.urls import include, path
from blog import feeds
urlpatterns = [
    path('', Home.as_view()),
    path('admin/', admin.site.urls),
    path('blog/', include(('blog.urls', 'blog'))),
    path('feeds/', include(feeds)),
    path('v1/', include([path('ping', login_required(views.ping))])),
]`,
      'blog/feeds.py': `from django.urls import path\nurlpatterns = [path('rss', rss)]`,
      'blog/urls.py': String.raw`
from django.urls import include, path, re_path
post = [path('edit/', views.edit)]
urlpatterns = [path('<int:pk>/', include(post))]
urlpatterns += [re_path(r'^(?P<year>[0-9]{4})\.xml$', views.year)]`,
    });
    expect(endpoints(dna)).toEqual([
      'ALL /',
      'ALL /admin/',
      'ALL /blog/<int:pk>/edit/',
      'ALL /blog/<year>.xml',
      'ALL /feeds/rss',
      'ALL /v1/ping',
    ]);
    expect(dna.apiSurface.find(({ route }) => route === '/v1/ping').symbol).toBe('views.ping');
    expect(edges(dna)).toContain('project/urls.py -> blog/urls.py');
  });

  testCases([
    {
      name: 'include the view sets of a REST framework router',
      files: {
        'project/urls.py': `from django.urls import include, path\nurlpatterns = [path('api/', include('api.urls'))]`,
        'api/views.py': `
class Base(mixins.ListModelMixin, viewsets.GenericViewSet): ...
class UserViewSet(Base):
    def destroy(self, request, pk): ...
    @action(detail=True, methods=['post'], url_path='set-name')
    def rename(self, request, pk): ...`,
        'api/urls.py': `
from django.urls import path
router = DefaultRouter()
router.register(r'users', views.UserViewSet)
router.register('tokens', TokenViewSet)
urlpatterns = router.urls + [path('me/', Me.as_view({'get': 'retrieve'}))]`,
      },
      endpoints: [
        'ALL /api/tokens/',
        'DELETE /api/users/<pk>/',
        'GET /api/me/',
        'GET /api/users/',
        'POST /api/users/<pk>/set-name/',
      ],
    },
  ]);
});
