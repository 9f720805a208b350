import { describe, expect, it } from 'vitest';
import { formatAnswer, refs } from '../../../src/lib.js';
import { folder } from '../../support/project.js';
import { expectMarkedLines, type Project } from './marked-lines.js';

describe('a name outside the code, or with no import', () => {
  it.each<[string, string, Project]>([
    [
      'a JSDoc type',
      'Card',
      {
        'card.js': ['export class Card {}'],
        'hand.js': [
          "> import { Card } from './card.js';",
          '> /** @param {Card[]} cards */',
          '// Card games',
          'function play(cards) {}',
        ],
      },
    ],
    [
      'a PHPDoc type',
      'Card',
      {
        'Card.php': ['<?php namespace Deck;', 'class Card {}'],
        'Hand.php': [
          '<?php',
          '> use Deck\\Card;',
          '/**',
          '>  * @return array<int, Card>',
          ' * @param int $n Card count',
          ' */',
          'function deal($n) {}',
        ],
      },
    ],
    [
      'a Python annotation in quotes',
      'Card',
      {
        'card.py': ['class Card: pass'],
        'hand.py': ['> from card import Card', '> def play(cards: "list[Card]"):', '    print("no Card")'],
      },
    ],
    [
      'a package that the import of its module binds',
      'deal',
      {
        'game/__init__.py': ['def deal(): pass'],
        'game/rules.py': [],
        'main.py': ['import game.rules', '> game.deal()'],
      },
    ],
    [
      'a full name beside a library’s namesake',
      'Card',
      {
        'game/Card.java': ['package game;', 'public class Card {}'],
        'Till.java': ['import bank.Card;', 'class Till {', '  Card credit;', '>   game.Card top;', '}'],
      },
    ],
    [
      'the key of a Go map',
      'ace',
      {
        'ace.go': ['package deck', 'const ace = 1'],
        'hand.go': ['package deck', '> var names = map[int]string{ace: "A"}', 'var card = Card{ace: true}'],
      },
    ],
    [
      'a Javadoc link',
      'Card',
      {
        'Card.java': ['class Card {}'],
        'Hand.java': ['? /** Holds a {@link Card}. */', 'class Hand {', '>   Card top;', '}'],
      },
    ],
    [
      'a patched Python function',
      'deal',
      {
        'table.py': ['def deal(): pass'],
        'test_it.py': ['import table', '? patch("table.deal")', 'patch("shop.deal")', 'print("deal")'],
      },
    ],
    [
      'a Ruby callback',
      'Table#clear',
      { 'table.rb': ['class Table', '?   after_save :clear', '  def clear; end', 'end'] },
    ],
    [
      'a Rails association',
      'PlayingCard',
      {
        'playing_card.rb': ['class PlayingCard; end'],
        'hand.rb': ['class Hand', '?   has_many :playing_cards', 'end'],
      },
    ],
    ['the body of a macro', 'deal', { 'deck.h': ['int deal(void);', '? #define TWICE() (deal(), deal())'] }],
    [
      'a global of a plain script',
      'dealCards',
      {
        'deck.js': ['function dealCards() {}'],
        'table.js': ['? dealCards();', "describe('dealCards', run);"],
        'own.js': ['(dealCards) => dealCards();'],
      },
    ],
    [
      'each of two that a module chooses between',
      'windows.py:beep',
      {
        'windows.py': ['def beep(): pass'],
        'posix.py': ['def beep(): pass'],
        'sound.py': ['if nt:', '    from posix import beep', 'else:', '>     from windows import beep'],
        'main.py': ['> from sound import beep', '> beep()'],
      },
    ],
  ])('%s', (_, symbol, project) => expectMarkedLines(symbol, project));
});

describe('the first line says no more than is known', () => {
  const deck = { 'deck.py': 'class Deck:\n    @hook\n    def cut_twice(self): pass\n' };
  const linesFor = async (files) =>
    formatAnswer(await refs(folder({ ...deck, ...files }), 'cut_twice'))
      .replace(/^.*?\): /, '')
      .trimEnd()
      .split('\n');

  it('counts possible uses', async () => {
    expect((await linesFor({ 'a.py': 'def f(x): x.cut_twice()\n' }))[0]).toBe('1 possible use in 1 file');
  });

  it('names the files that are not parsed', async () => {
    expect(await linesFor({ 'jobs.yml': 'run: deck.Deck.cut_twice\n', 'other.yml': 'run: none\n' })).toEqual([
      'may be used in 1 file that we do not parse',
      'Not parsed, and with the name in them: jobs.yml',
    ]);
  });

  it('says what it cannot see when it finds nothing', async () => {
    expect(await linesFor({})).toEqual([
      'no use found',
      'Not seen: calls by a framework (it has @hook), by reflection, or from outside the repository.',
    ]);
  });
});
