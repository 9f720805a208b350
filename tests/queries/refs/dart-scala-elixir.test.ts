import { it } from 'vitest';
import { expectMarkedLines, type Project } from './marked-lines.js';

it.each<[string, string, Project]>([
  [
    'a Dart class, through a barrel, a prefix and a part',
    'Cart',
    {
      'cart.dart': ['class Cart {', '  const Cart();', '}'],
      'all.dart': ["> export 'cart.dart' show Cart;"],
      'a.dart': ["import 'all.dart';", "part 'b.dart';", 'final list = make(Cart: 1);'],
      'b.dart': ["part of 'a.dart';", '> Cart? none;'],
      'c.dart': ["import 'all.dart' as shop;", '> final made = shop.Cart();'],
    },
  ],
  [
    'a Dart function that a parameter hides',
    'total',
    {
      'sum.dart': ['int total() => 1;'],
      'a.dart': ["import 'sum.dart';", '> int one() => total();', 'int two(int total) => total;'],
    },
  ],
  [
    'a Dart method',
    'Cart.add',
    {
      'cart.dart': ['class Cart {', '  Cart.empty();', '  void add() {}', '>   void twice() { add(); }', '}'],
      'a.dart': [
        "import 'cart.dart';",
        'class Till {',
        '  final Cart _cart;',
        '>   void a() => _cart.add();',
        '>   void b(Cart? other) { other!.add(); }',
        '  void c(List<Cart> list) { list.add(1); }',
        '>   void d() { final made = Cart.empty(); made.add(); }',
        '>   void e() { Cart()..twice()..add(); }',
        '?   void f() { each((item) => item.add()); }',
        '}',
      ],
    },
  ],
  [
    'a Dart field, and an argument that sets it',
    'Cart.size',
    {
      'cart.dart': ['class Cart {', '  final int size;', '>   Cart({required this.size});', '}'],
      'a.dart': ["import 'cart.dart';", '> final a = Cart(size: 1);', 'final b = Icon(size: 1);'],
    },
  ],
  [
    'a member of a Dart extension',
    'Shout.loud',
    {
      'shout.dart': ['extension Shout on String {', '  String get loud => this;', '}'],
      'a.dart': ["import 'shout.dart';", '> String f(String text) => text.loud;'],
    },
  ],
  [
    'a Scala object',
    'Empty',
    {
      'Empty.scala': ['package shop', 'case object Empty'],
      'A.scala': ['package shop', 'object A {', '>   def f(x: Any) = x match { case Empty => 1 }', '}'],
      'B.scala': ['package till', '> import shop.{Empty => Bare}', '> val b = Bare'],
      'C.scala': ['package other', 'val c = Empty'],
    },
  ],
  [
    'a Scala method',
    'Cart.add',
    {
      'Cart.scala': ['package shop', 'class Cart {', '  def add(n: Int) = n', '}'],
      'A.scala': [
        'package shop',
        'trait Gift { self: Cart =>',
        '>   def wrap = add(1)',
        '}',
        'class Till(cart: Cart, seen: Set[Cart]) {',
        '>   def a = cart add 1',
        '>   def b = { val made = new Cart; made.add(1) }',
        '  def c = seen.add(1)',
        '}',
      ],
    },
  ],
  [
    'an Elixir module',
    'Shop.Cart',
    {
      'cart.ex': ['defmodule Shop.Cart do', 'end'],
      'other.ex': ['defmodule Other.Cart do', 'end'],
      'a.ex': [
        'defmodule A do',
        '>   alias Shop.Cart, as: Bag',
        '>   def f(%Bag{}), do: 1',
        '  def g, do: Other.Cart',
        'end',
      ],
    },
  ],
  [
    'an Elixir function',
    'Shop.Cart.add',
    {
      'cart.ex': [
        'defmodule Shop.Cart do',
        '  @spec add(list) :: list',
        '  def add([]), do: []',
        '  def add(add), do: add',
        '>   def twice(cart), do: cart |> add',
        'end',
      ],
      'a.ex': [
        'defmodule A do',
        '>   import Shop.Cart, only: [add: 1]',
        '>   def f, do: &add/1',
        '>   def g, do: apply(Shop.Cart, :add, [])',
        '>   defdelegate put(cart), to: Shop.Cart, as: :add',
        '  def h, do: Date.add(1, 2)',
        'end',
      ],
    },
  ],
])('%s', (_, symbol, project) => expectMarkedLines(symbol, project));
