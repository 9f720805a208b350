import { describe, it } from 'vitest';
import { expectMarkedLines, type Project } from './marked-lines.js';

type Row = [string, string, Project];
const check = (_: string, symbol: string, project: Project) => expectMarkedLines(symbol, project);

describe('a constant of an enum', () => {
  it.each<Row>([
    [
      'Java',
      'Suit.CLUBS',
      {
        'Suit.java': [
          'public enum Suit {',
          '  CLUBS,',
          '  HEARTS;',
          '>   boolean dark() { return this == CLUBS; }',
          '}',
        ],
        'Tool.java': ['enum Tool { CLUBS }'],
        'Hand.java': [
          'class Hand {',
          '>   Suit a = Suit.CLUBS;',
          '  Suit b = Suit.HEARTS;',
          '  Tool c = Tool.CLUBS;',
          '  void f() { switch (a) {',
          '?     case CLUBS: break;',
          '  } }',
          '}',
        ],
      },
    ],
    [
      'Kotlin',
      'Suit.CLUBS',
      {
        'Suit.kt': ['enum class Suit {', '  CLUBS,', '  HEARTS', '}'],
        'Hand.kt': ['> val a = Suit.CLUBS', 'val b = Suit.HEARTS'],
      },
    ],
    [
      'TypeScript',
      'Suit.Clubs',
      {
        'suit.ts': ['export enum Suit {', '  Clubs,', '  Hearts = 2,', '}'],
        'hand.ts': ["import { Suit } from './suit';", '> play(Suit.Clubs);', 'play(Suit.Hearts);'],
      },
    ],
    [
      'Python',
      'Suit.CLUBS',
      {
        'suit.py': ['class Suit(Enum):', '    CLUBS = 1'],
        'hand.py': ['from suit import Suit', '> play(Suit.CLUBS)', 'CLUBS = 3'],
      },
    ],
    [
      'C#',
      'Suit.Clubs',
      {
        'Suit.cs': ['public enum Suit {', '  Clubs', '}'],
        'Hand.cs': ['class Hand {', '>   Suit a = Suit.Clubs;', '}'],
      },
    ],
    [
      'PHP',
      'Suit::Clubs',
      {
        'Suit.php': ['<?php enum Suit {', '  case Clubs;', '}'],
        'hand.php': ['<?php', '> play(Suit::Clubs);'],
      },
    ],
    [
      'Rust',
      'Suit::Clubs',
      {
        'src/lib.rs': [
          'mod hand;',
          'pub enum Suit {',
          '    Clubs(u8),',
          '}',
          'impl Suit {',
          '>     fn low() -> Self { Self::Clubs(2) }',
          '}',
        ],
        'src/hand.rs': [
          'use crate::Suit;',
          'use crate::Suit::*;',
          '> fn a() { Suit::Clubs(1); }',
          '> fn b() { Clubs(1); }',
        ],
      },
    ],
    [
      'Swift',
      'Suit.clubs',
      {
        'Suit.swift': ['enum Suit {', '  case clubs, hearts', '}'],
        'Hand.swift': ['> let a = Suit.clubs', '? let b: Suit = .clubs', 'let clubs = 1'],
      },
    ],
    [
      'C',
      'SUIT_CLUBS',
      {
        'suit.h': ['enum {', '  SUIT_CLUBS,', '};'],
        'hand.c': ['#include "suit.h"', '> int low(void) { return SUIT_CLUBS; }'],
      },
    ],
    [
      'Solidity',
      'Suit.Clubs',
      { 'Deck.sol': ['enum Suit {', '  Clubs', '}', 'contract Deck {', '>   Suit a = Suit.Clubs;', '}'] },
    ],
  ])('%s', check);
});

describe('a field, and the accessors that are made for it', () => {
  const card: Project = {
    'Card.java': ['@Data public class Card {', '  private int rank;', '}'],
    'Hand.java': [
      'class Hand {',
      '>   int a(Card card) { return card.getRank(); }',
      '>   void b(Card card) { card.setRank(1); }',
      '  int c(Officer o) { return o.getRank(); }',
      '}',
    ],
  };
  it.each<Row>([
    ['Lombok, by the field', 'Card.rank', card],
    ['Lombok, by the getter', 'Card.getRank', card],
    [
      'a Java record',
      'Card.rank',
      {
        'Card.java': ['public record Card(int rank) {}'],
        'Hand.java': ['class Hand {', '>   int a(Card card) { return card.rank(); }', '}'],
      },
    ],
    [
      'a Kotlin property from Java',
      'Card.rank',
      {
        'Card.kt': ['data class Card(val rank: Int)'],
        'Deal.kt': ['> val low = Card(rank = 2)'],
        'Hand.java': ['class Hand {', '>   int a(Card card) { return card.getRank(); }', '}'],
      },
    ],
    [
      'a Java getter from Kotlin',
      'Card.getRank',
      {
        'Card.java': ['public class Card {', '  public int getRank() { return 1; }', '}'],
        'Hand.kt': ['> fun a(card: Card) = card.rank'],
      },
    ],
    [
      'attr_accessor',
      'Card#rank=',
      {
        'card.rb': ['class Card', '  attr_accessor :rank', 'end'],
        'hand.rb': ['card = Card.new', '> card.rank = 2'],
      },
    ],
    [
      'an Eloquent scope',
      'Card.scopeDealt',
      {
        'Card.php': ['<?php class Card {', '  function scopeDealt($query) {}', '}'],
        'hand.php': ['<?php', '> Card::dealt();'],
      },
    ],
    [
      'Go',
      'Card.Rank',
      {
        'card.go': [
          'package deck',
          'type Card struct {',
          '\tRank int',
          '}',
          'type Officer struct{ Title int }',
        ],
        'hand.go': [
          'package deck',
          '> var low = Card{Rank: 2}',
          '> func a(c *Card) int { return c.Rank }',
          'var other = army.Officer{Rank: 2}',
        ],
      },
    ],
  ])('%s', check);
});

describe('a function inside a value or another function', () => {
  it.each<Row>([
    [
      'a nested function',
      'deal',
      { 'a.py': ['def game():', '    def deal(): pass', '>     deal()', 'def other(deal):', '    deal()'] },
    ],
    [
      'an action of a store',
      'shuffle',
      {
        'deck.js': [
          "export const useDeck = defineStore('deck', {",
          '  actions: {',
          '    shuffle() {},',
          '>     reset() { this.shuffle(); },',
          '  },',
          '});',
        ],
        'radio.js': ['export class Radio {}'],
        'table.js': [
          "import { useDeck } from './deck';",
          'const deck = useDeck();',
          '> deck.shuffle();',
          '> const { shuffle } = useDeck();',
          '> shuffle();',
          '[].shuffle();',
        ],
      },
    ],
    [
      'one that a hook hands out',
      'shuffle',
      {
        'deck.ts': [
          'export function useDeck() {',
          '  const shuffle = () => {};',
          '>   return { shuffle };',
          '}',
        ],
        'table.ts': ["import { useDeck } from './deck';", '> useDeck().shuffle();'],
      },
    ],
  ])('%s', check);
});

it('takes a call of an override as possible, and one of `super` as a use', () =>
  expectMarkedLines('Deck.cut', {
    'deck.py': [
      'class Deck:',
      '    def cut(self): pass',
      'class Rigged(Deck):',
      '>     def cut(self): super().cut()',
      '? Rigged().cut()',
    ],
  }));

describe('a method that is reached through other members', () => {
  it.each<Row>([
    [
      'a Go field',
      'Deck.Cut',
      {
        'deck.go': [
          'package game',
          'type Deck struct{}',
          'func (d *Deck) Cut() {}',
          'type Rope struct{}',
          'func (r Rope) Cut() {}',
          'type Table struct { deck *Deck; rope Rope }',
        ],
        'play.go': [
          'package game',
          '> func a(t *Table) { t.deck.Cut() }',
          'func b(t *Table) { t.rope.Cut() }',
        ],
      },
    ],
    [
      'one of two Go packages with the same names',
      'deck.go:Client.Cut',
      {
        'go.mod': ['module game'],
        'bank/bank.go': [
          'package bank',
          'type Client struct{}',
          'func New() *Client { return nil }',
          'func (c *Client) Cut() {}',
        ],
        'deck/deck.go': [
          'package deck',
          'type Client struct{}',
          'func New() *Client { return nil }',
          'func (c *Client) Cut() {}',
        ],
        'main.go': [
          'package main',
          'import ("game/bank"; "game/deck")',
          'func a() { bank.New().Cut() }',
          '? func b() { deck.New().Cut() }',
          '> func c(d *deck.Client) { d.Cut() }',
        ],
      },
    ],
    [
      'a Java getter and a singleton',
      'Deck.cut',
      {
        'Deck.java': ['class Deck {', '  static Deck getInstance() { return null; }', '  void cut() {}', '}'],
        'Table.java': ['class Table { Deck deck() { return null; } }'],
        'Play.java': [
          'class Play {',
          '>   void a(Table t) { t.deck().cut(); }',
          '>   void b() { Deck.getInstance().cut(); }',
          '}',
        ],
      },
    ],
    [
      'a Swift singleton',
      'Deck.cut',
      {
        'Deck.swift': ['class Deck {', '  static let shared = Deck()', '  func cut() {}', '}'],
        'Play.swift': ['> func a() { Deck.shared.cut() }'],
      },
    ],
  ])('%s', check);
});
