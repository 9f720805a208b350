import { expect, it } from 'vitest';
import { testCases } from '../support/cases.js';
import { analyzeFiles, diagnostics } from '../support/dna.js';

const MAIN = 'src/main/scala/ferry';

testCases([
  {
    name: 'relative imports, package objects and the same package give edges, to Java too',
    fixture: 'languages/scala',
    namedEdges: [
      'Crossing -> Tide',
      'Crossing -> Vehicle',
      'Crossing -> package',
      'CrossingSuite -> Crossing',
      'CrossingSuite -> Tide',
      'Main -> Crossing',
      'Main -> Tide',
    ],
    external: ['cats'],
    unresolved: [],
  },
  {
    name: 'symbols end where their code does, and show no string values',
    fixture: 'languages/scala',
    exported: {
      [`${MAIN}/model/Vehicle.scala`]: ['Vehicle', 'Deck', 'Deck.Upper', 'Deck.Lower'],
      [`${MAIN}/Crossing.scala`]: ['Crossing', 'Crossing.load', 'Crossing.depart', 'Booking'],
      [`${MAIN}/syntax/package.scala`]: ['syntax', 'Metres', 'Metres.feet'],
    },
    symbols: {
      [`${MAIN}/model/Vehicle.scala#Vehicle`]: { signature: '(plate: String = "…", metres: Int)' },
      [`${MAIN}/Crossing.scala#Crossing`]: { signature: '(tide: Tide) extends Booking' },
      [`${MAIN}/Crossing.scala#Crossing.load`]: {
        signature: '[A](vehicle: Vehicle)(level: Level): Either[String, Int]',
        loc: { start: 10, end: 12 },
      },
      [`${MAIN}/Crossing.scala#Booking`]: { kind: 'interface' },
    },
  },
  {
    name: 'only a package clause of its own opens the outer package',
    files: {
      'Base.scala': 'package a\nclass Base',
      'Chained.scala': 'package a\npackage b\nclass Chained extends Base',
      'Rooted.scala': 'package c\nclass Rooted extends _root_.a.Base',
      'Dotted.scala': 'package a.b\nclass Dotted extends Base',
    },
    namedEdges: ['Chained -> Base', 'Rooted -> Base'],
  },
  {
    name: 'an import from a value or an earlier import names no library',
    files: {
      'Codes.scala': 'package a\nobject Codes { val ok = 1 }',
      'User.scala': [
        'package b',
        'import a.Codes',
        'import Codes._',
        'class User(db: Db) extends Base {',
        '  import db._',
        '  import profile.api._',
        '}',
      ].join('\n'),
    },
    namedEdges: ['User -> Codes'],
    external: [],
  },
  {
    name: 'an import of the project that leads nowhere is reported',
    files: { 'A.scala': 'package shop.a\nimport shop.a.Gone\nclass A' },
    unresolved: ['A.scala:2'],
  },
  {
    name: 'the projects of one build see each other, in every version of Scala',
    files: {
      'build.sbt': '',
      'core/src/main/scala-2/Old.scala': 'package a\ntrait Derived { def of: Mirror }',
      'core/src/main/scala-3/Mirror.scala': 'package a\nclass Mirror',
      'core/src/main/scala-3/New.scala': 'package a\ntrait Derived',
      'core/src/main/scala/Text.scala': 'package a\nextension (s: String) def shout = s\ndef blank = 0',
      'web/src/main/scala/Page.scala': 'package a\nobject Page extends Derived { val t = title.shout }',
    },
    namedEdges: ['Page -> New', 'Page -> Old', 'Page -> Text'],
  },
  {
    name: 'Java and Kotlin in a Gradle build use Scala',
    files: {
      'build.gradle': '',
      'src/main/scala/a/Sum.scala': 'package a\nclass Sum',
      'src/main/java/a/Old.java': 'package a;\nclass Old { Sum sum; }',
      'src/main/kotlin/b/New.kt': 'package b\nimport a.Sum\nclass New(val sum: Sum)',
    },
    namedEdges: ['New -> Sum', 'Old -> Sum'],
  },
]);

it.each([
  'private enum Lane:\n  case Port\n\nclass After',
  'trait Logged { this: Service => }',
  'val page = Action { implicit request: Request[Body] =>\n  val a = 1\n  Ok(a)\n}',
  'val names = all.map(extension => s"a.$extension")',
  'def check =\n  val end = now()\n  end - start',
])('reads %j, which the grammar alone does not', async (text) => {
  expect(diagnostics(await analyzeFiles({ 'A.scala': `${text}\n` }), 'partly-parsed')).toEqual([]);
});
