import { testCases } from '../support/cases.js';

const APP = { 'pubspec.yaml': 'name: app' };

testCases([
  {
    name: 'imports, exports, parts and every platform of a conditional import are edges',
    fixture: 'languages/dart',
    edges: [
      'bin/fire.dart -> lib/kiln.dart',
      'lib/kiln.dart -> lib/src/firing.dart',
      'lib/kiln.dart -> lib/src/heat.dart',
      'lib/src/firing.dart -> lib/src/clock.dart',
      'lib/src/firing.dart -> lib/src/clock_io.dart',
      'lib/src/firing.dart -> lib/src/heat.dart',
      'lib/src/firing.dart -> lib/src/ramp.dart',
      'lib/src/ramp.dart -> lib/src/firing.dart',
      'lib/src/ramp.dart -> lib/src/heat.dart',
      'test/firing_test.dart -> lib/kiln.dart',
    ],
    external: ['meta'],
    unresolved: [],
    cycles: 0,
  },
  {
    name: 'symbols have their types after their names, and no string values',
    fixture: 'languages/dart',
    exported: {
      'lib/src/firing.dart': [
        'Draft',
        'Firing',
        'Firing.Firing',
        'Firing.bisque',
        'Firing.cone',
        'Firing.operator ==',
        'Firing.start',
      ],
      'lib/src/ramp.dart': [],
    },
    symbols: {
      'lib/src/firing.dart#Firing': { signature: 'extends Draft', decorators: ['immutable'], uses: 1 },
      'lib/src/firing.dart#Firing.Firing': { signature: '(this.cone, {String key = "…"})' },
      'lib/src/firing.dart#Firing.cone': { kind: 'variable', signature: ': Cone' },
      'lib/src/firing.dart#Firing.start': {
        kind: 'method',
        signature: '<T>(int hours): Future<void>',
        loc: { start: 27, end: 31 },
      },
      'lib/src/heat.dart#Cone.high': { kind: 'variable', exported: true },
      'lib/src/heat.dart#Degrees': { signature: 'on int', uses: 1 },
      'lib/src/heat.dart#Probe': { kind: 'type', signature: '= int Function(String zone)' },
      'lib/src/clock.dart#now': { kind: 'function', uses: 1 },
    },
  },
  {
    name: 'a package of the workspace is followed, and of two with one name the nearer',
    files: {
      'core/pubspec.yaml': 'name: core',
      'core/lib/core.dart': 'class Core {}',
      'a/pubspec.yaml': 'name: demo_app',
      'a/lib/main.dart': "import 'package:core/core.dart';\nimport 'package:demo_app/page.dart';",
      'a/lib/page.dart': '',
      'b/pubspec.yaml': 'name: demo_app',
      'b/lib/page.dart': '',
    },
    edges: ['a/lib/main.dart -> a/lib/page.dart', 'a/lib/main.dart -> core/lib/core.dart'],
    external: [],
  },
  {
    name: 'a path never leaves lib/, and only what no generator writes is missed',
    files: {
      ...APP,
      'lib/ui/page.dart': [
        "import '../../../theme.dart';",
        "import '/routes.dart';",
        "import 'page.mocks.dart';",
        "import 'package:flutter_gen/gen_l10n/texts.dart';",
        "import 'package:app/gone.dart';",
      ].join('\n'),
      'lib/theme.dart': '',
      'lib/routes.dart': '',
    },
    edges: ['lib/ui/page.dart -> lib/routes.dart', 'lib/ui/page.dart -> lib/theme.dart'],
    unresolved: ['lib/ui/page.dart:5'],
    external: [],
  },
  {
    name: 'a hidden name and a parameter are no uses',
    files: {
      ...APP,
      'lib/a.dart': 'class Box {}\nconst limit = 1;',
      'lib/b.dart': 'class Box {}',
      'lib/c.dart': "import 'a.dart' hide Box;\nimport 'b.dart';\nBox make(int limit) => Box(limit);",
    },
    symbols: {
      'lib/a.dart#Box': { uses: undefined },
      'lib/a.dart#limit': { uses: undefined },
      'lib/b.dart#Box': { uses: 1 },
    },
  },
  {
    name: 'a part that gives only the name of its library sees the other parts',
    files: {
      ...APP,
      'lib/all.dart': "library app.all;\npart 'a.dart';\npart 'b.dart';",
      'lib/a.dart': 'part of app.all;\nfinal first = _second();',
      'lib/b.dart': "part of app.all;\nMap _second() => {'a': ?null};",
    },
    edges: [
      'lib/a.dart -> lib/all.dart',
      'lib/a.dart -> lib/b.dart',
      'lib/all.dart -> lib/a.dart',
      'lib/all.dart -> lib/b.dart',
      'lib/b.dart -> lib/all.dart',
    ],
  },
]);
