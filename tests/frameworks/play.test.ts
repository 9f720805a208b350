import { testCases } from '../support/cases.js';

testCases([
  {
    name: 'routes are listed with their controllers, through the files that include them',
    files: {
      'build.sbt': 'lazy val root = (project in file(".")).enablePlugins(PlayScala)',
      'conf/routes': [
        '# GET /old controllers.Berths.old',
        'GET   /berths/$id<[0-9]+>  controllers.Berths.show(id: Long)',
        '+ nocsrf',
        'POST  /berths              controllers.Berths.add(note = "x")',
        'GET   /assets/*file        controllers.Assets.versioned(file)',
        '->    /admin               admin.Routes',
      ].join('\n'),
      'conf/admin.routes': 'GET / controllers.admin.Panel.index()\n-> /again admin.Routes',
      'app/controllers/Berths.scala': [
        'package controllers',
        'class Berths @Inject()(parts: Parts) extends Base(parts) {',
        '  def show(id: Long) = Action { implicit request: Request[AnyContent] =>',
        '    Ok(id)',
        '  }',
        '  def add(note: String) = Action(Ok)',
        '}',
      ].join('\n'),
      'app/controllers/admin/Panel.java':
        'package controllers.admin;\npublic class Panel { void index() {} }',
    },
    framework: 'play',
    endpointTable: ['GET /berths/:id Berths.show', 'POST /berths Berths.add', 'GET /admin Panel.index'],
    exported: { 'app/controllers/Berths.scala': ['Berths', 'Berths.show', 'Berths.add'] },
  },
]);
