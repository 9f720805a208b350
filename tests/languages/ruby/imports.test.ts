import { describe, expect, it } from 'vitest';
import { testCases } from '../../support/cases.js';
import { analyzeFiles, diagnostics } from '../../support/dna.js';

describe('Ruby edges', () => {
  testCases([
    {
      name: 'follow require, from lib and from the folder of tests',
      files: {
        'lib/shop.rb': '',
        'spec/helper.rb': '',
        'spec/unit/a_spec.rb': `require 'shop'\nrequire "helper"`,
      },
      edges: ['spec/unit/a_spec.rb -> lib/shop.rb', 'spec/unit/a_spec.rb -> spec/helper.rb'],
    },
    {
      name: 'follow require_relative, autoload and paths that are put together',
      files: {
        'lib/shop.rb': `
require_relative 'shop/a'
autoload :B, 'shop/b'
require File.expand_path('../shop/c', __FILE__)
require "#{__dir__}/shop/d"
load File.join(File.dirname(__FILE__), 'shop', 'e.rb')`,
        ...Object.fromEntries([...'abcde'].map((name) => [`lib/shop/${name}.rb`, ''])),
      },
      edges: [...'abcde'].map((name) => `lib/shop.rb -> lib/shop/${name}.rb`),
    },
    {
      name: 'follow another gem of the repository, by its require_paths',
      files: {
        'core/core.gemspec': `s.require_paths = ['ruby']`,
        'core/ruby/core.rb': '',
        'web/app.rb': `require 'core'`,
      },
      edges: ['web/app.rb -> core/ruby/core.rb'],
    },
    {
      name: 'follow nothing from comments, strings, or an adapter named after what it wraps',
      files: {
        'lib/b.rb': 'class B; end',
        'lib/shop/redis.rb': '',
        'lib/shop/a.rb': `# require 'b'\ntext = "require 'b' B"\nrequire 'redis'\n=begin\nB\n=end`,
      },
      edges: [],
    },
    {
      name: 'follow a constant in the nearest scope, unless it is absolute',
      files: {
        'app/models/user.rb': 'class User; end',
        'app/models/admin/user.rb': 'module Admin\n  class User < ::User; end\nend',
        'app/models/admin/audit.rb': 'module Admin\n  class Audit\n    def who = User.first\n  end\nend',
        'app/models/admin/flat.rb': 'class Admin::Flat\n  def who = User.first\nend',
      },
      edges: [
        'app/models/admin/audit.rb -> app/models/admin/user.rb',
        'app/models/admin/flat.rb -> app/models/user.rb',
        'app/models/admin/user.rb -> app/models/user.rb',
      ],
    },
    {
      name: 'follow a constant that is inherited',
      files: {
        'base.rb': 'class Base; end',
        'base/error.rb': 'class Base::Error; end',
        'error.rb': 'class Error; end',
        'child.rb': 'class Child < Base\n  def run = raise(Error)\nend',
      },
      edges: ['child.rb -> base.rb', 'child.rb -> base/error.rb'],
    },
    {
      name: 'follow a class that several files open, to the file of its name',
      files: {
        'lib/shop.rb': 'module Shop\n  def self.open; end\nend',
        'lib/shop/version.rb': 'module Shop\n  VERSION = 1\nend',
        'run.rb': 'Shop.open',
      },
      edges: ['run.rb -> lib/shop.rb'],
    },
    {
      name: 'follow associations',
      files: {
        'person.rb': `class Person\n  has_many :categories\n  belongs_to :boss, class_name: 'Manager'\n  belongs_to :item, polymorphic: true\nend`,
        'category.rb': 'class Category; end',
        'manager.rb': 'class Manager; end',
        'item.rb': 'class Item; end',
      },
      edges: ['person.rb -> category.rb', 'person.rb -> manager.rb'],
    },
    {
      name: 'follow no patch, test double or ambiguous name',
      files: {
        Gemfile: `gem 'rack'`,
        'lib/string.rb': 'class String\n  def shout; end\nend',
        'config/initializers/rack.rb': 'module Rack\n  class Request\n    def ip; end\n  end\nend',
        'spec/support/clock.rb': 'class Clock; end',
        'one.rb': 'class Twice; end',
        'two.rb': 'class Twice; end',
        'run.rb': '[String, Rack::Request, Clock, Twice]',
      },
      edges: [],
    },
  ]);

  it.each([
    [`require_relative 'a'`, 1],
    [`def late\n  require_relative 'a'\nend`, 0],
  ])('know whether %j closes a cycle', async (source, cycles) => {
    const dna = await analyzeFiles({ 'a.rb': `require_relative 'b'`, 'b.rb': source });
    expect(dna.dependencies.circularDeps).toHaveLength(cycles);
  });

  it('are unresolved only where they name the project', async () => {
    const dna = await analyzeFiles({
      'shop.gemspec': `s.name = 'shop'\ns.add_dependency 'rack-test'`,
      'lib/shop.rb': `require 'json'\nrequire 'rack/test'\nrequire 'shop/gone'\nrequire_relative 'lost'`,
    });
    expect(diagnostics(dna, 'unresolved-import').map(({ line }) => line)).toEqual([3, 4]);
    expect(dna.dependencies.external).toEqual([{ name: 'rack-test', files: 1 }]);
  });
});
