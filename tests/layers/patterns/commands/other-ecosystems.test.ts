import { describe, it } from 'vitest';
import { type Case, check } from './cases.js';

describe('commands of other ecosystems', () => {
  const java = { 'core/src/main/java/A.java': 'class A {}' };
  const csharp = { 'src/A/A.csproj': '<Project/>', 'src/A/A.cs': 'class A {}' };
  it.each<Case>([
    [
      'Go below the root',
      { 'server/go.mod': 'module x', 'server/main.go': 'package main\nfunc main() {}' },
      { test: 'go test ./... (server)', lint: 'go vet ./... (server)', dev: 'go run . (server)' },
    ],
    [
      'a Cargo workspace',
      {
        'Cargo.toml': '[workspace]\nmembers = ["a"]',
        'a/Cargo.toml': '[package]\nname = "a"',
        'a/src/lib.rs': 'fn a() {}',
      },
      { test: 'cargo test --workspace', 'test-one': 'cargo test -p <crate> <name>' },
    ],
    [
      'Maven with its wrapper',
      { 'pom.xml': '<project/>', mvnw: '', ...java },
      { test: './mvnw test', 'test-one': './mvnw test -Dtest=<Class>#<name>' },
    ],
    [
      'Gradle modules',
      { 'settings.gradle': "include 'core'", 'core/build.gradle': '', ...java },
      { test: 'gradle test', 'test-one': "gradle :<module>:test --tests '<Class>.<name>'" },
    ],
    ['one solution', { 'A.sln': '', ...csharp }, { build: 'dotnet build', test: 'dotnet test' }],
    [
      'two solutions',
      { 'All of it.sln': '"src\\A\\A.csproj"', 'Other.sln': '', ...csharp },
      { build: "dotnet build 'All of it.sln'" },
    ],
    [
      'Rails',
      { Gemfile: "gem 'rails'", 'bin/rails': '', 'config/application.rb': 'module A; end' },
      { install: 'bundle install', test: 'bin/rails test', dev: 'bin/rails server' },
    ],
    [
      'RSpec',
      { Gemfile: '', 'lib/a.rb': 'module A; end', 'spec/a_spec.rb': '' },
      { 'test-one': 'bundle exec rspec <file>:<line>' },
    ],
    [
      'Composer',
      {
        'composer.json': { 'require-dev': { 'phpunit/phpunit': '^11' }, scripts: { lint: 'phpcs' } },
        'a.php': '<?php class A {}',
      },
      { test: 'vendor/bin/phpunit', lint: 'composer lint' },
    ],
    [
      'SwiftPM',
      {
        'Package.swift': 'import PackageDescription\n.testTarget(name: "T")',
        'Sources/A/A.swift': 'struct A {}',
      },
      { build: 'swift build', test: 'swift test' },
    ],
    [
      'CMake with tests off by default',
      {
        'CMakeLists.txt':
          'project(x)\noption(X_CUDA_TEST "" OFF)\noption(X_BUILD_TESTS "" OFF)\nenable_testing()',
        'a.c': 'int a;',
      },
      {
        build: 'cmake -S . -B build -DX_BUILD_TESTS=ON && cmake --build build',
        test: 'ctest --test-dir build --output-on-failure',
      },
    ],
    [
      'Meson with no tests',
      { 'meson.build': "project('x')", 'a.c': 'int a;' },
      { build: 'meson setup build && meson compile -C build', test: undefined },
    ],
    [
      'Autotools',
      { 'configure.ac': '', 'Makefile.am': 'TESTS = smoke.sh', 'a.c': 'int a;' },
      { build: 'autoreconf -i && ./configure && make', test: 'make check' },
    ],
    [
      'Xcode',
      { 'A.xcodeproj/project.pbxproj': '', 'A/A.swift': 'struct A {}' },
      { build: "xcodebuild build -project A.xcodeproj -scheme <scheme> -destination '<destination>'" },
    ],
    [
      'a crate behind features',
      { 'Cargo.toml': '[package]\nname = "a"\n[features]\nfull = []', 'src/lib.rs': 'fn a() {}' },
      { test: 'cargo test --features full' },
    ],
    [
      'Foundry',
      { 'foundry.toml': '', 'src/A.sol': 'contract A {}' },
      { build: 'forge build', 'test-one': 'forge test --match-test <name>' },
    ],
  ])('%s', check);
});
