// One line a framework. Among equals the earlier wins, so one that builds on another comes before it.
import { scriptNames } from '../../../ecosystems/shared/survey.js';
import type { Family } from '../../../model/families.js';

/**
 * `application` shapes a whole program, `interface` draws its screens, and `support` serves a part of it,
 * such as its command line.
 */
export type FrameworkKind = 'application' | 'interface' | 'support';

export interface Framework {
  name: string;
  family: Family;
  kind: FrameworkKind;
  /** Dependencies and build plugins, as manifests name them. A final `*` stands for any ending. */
  packages: string[];
  /** How code imports it, where that differs from `packages`. */
  imports?: string[];
  /** Files, from the package's folder, that only a project built on it has. */
  markers?: string[];
  /** It is often installed only because something else needs it, so code must be seen to import it. */
  incidental?: boolean;
  /** Frameworks that go without saying beside it. */
  implies?: string[];
  /** It lays a project out as models, views and controllers. */
  mvc?: boolean;
}

type Details = Partial<Pick<Framework, 'imports' | 'markers' | 'incidental' | 'implies' | 'mvc'>>;
type Row = [name: string, kind: FrameworkKind, packages: string[], details?: Details];

const ROWS: Record<Family, Row[]> = {
  web: [
    ['nextjs', 'application', ['next'], { markers: scriptNames('next.config') }],
    ['nuxt', 'application', ['nuxt'], { markers: scriptNames('nuxt.config') }],
    ['sveltekit', 'application', ['@sveltejs/kit'], { markers: ['src/app.html'] }],
    ['remix', 'application', ['@remix-run/react'], { markers: scriptNames('remix.config') }],
    ['react-router', 'application', ['@react-router/node'], { markers: scriptNames('react-router.config') }],
    ['tanstack-start', 'application', ['@tanstack/react-start', '@tanstack/solid-start']],
    ['astro', 'application', ['astro'], { markers: scriptNames('astro.config') }],
    ['gatsby', 'application', ['gatsby'], { markers: scriptNames('gatsby-config') }],
    ['nestjs', 'application', ['@nestjs/core', '@nestjs/common'], { markers: ['nest-cli.json'] }],
    ['adonisjs', 'application', ['@adonisjs/core'], { markers: ['adonisrc.ts', '.adonisrc.json'] }],
    ['strapi', 'application', ['@strapi/strapi']],
    ['angular', 'application', ['@angular/core'], { markers: ['angular.json'] }],
    ['ember', 'application', ['ember-source'], { markers: ['ember-cli-build.js'] }],
    ['expo', 'application', ['expo']],
    ['react-native', 'application', ['react-native']],
    [
      'electron',
      'application',
      ['electron'],
      { markers: ['electron-builder.yml', 'electron-builder.json', ...scriptNames('electron.vite.config')] },
    ],
    ['express', 'application', ['express']],
    ['fastify', 'application', ['fastify']],
    ['hono', 'application', ['hono', '@hono/hono']],
    ['koa', 'application', ['koa']],
    ['hapi', 'application', ['@hapi/hapi']],
    ['elysia', 'application', ['elysia']],
    ['fresh', 'application', ['@fresh/core'], { markers: ['fresh.gen.ts'] }],
    ['oak', 'application', ['@oak/oak']],
    ['react', 'interface', ['react']],
    ['preact', 'interface', ['preact']],
    ['vue', 'interface', ['vue']],
    ['svelte', 'interface', ['svelte'], { markers: scriptNames('svelte.config') }],
    ['solid', 'interface', ['solid-js']],
    ['qwik', 'interface', ['@builder.io/qwik']],
    ['lit', 'interface', ['lit']],
    ['oclif', 'support', ['@oclif/core']],
    ['commander', 'support', ['commander'], { incidental: true }],
  ],
  python: [
    ['django', 'application', ['django'], { mvc: true }],
    ['fastapi', 'application', ['fastapi', 'fastapi-slim'], { implies: ['starlette'] }],
    ['flask', 'application', ['flask'], { implies: ['click'] }],
    ['litestar', 'application', ['litestar']],
    ['quart', 'application', ['quart']],
    ['sanic', 'application', ['sanic']],
    ['pyramid', 'application', ['pyramid']],
    ['falcon', 'application', ['falcon']],
    ['starlette', 'application', ['starlette'], { incidental: true }],
    ['tornado', 'application', ['tornado'], { incidental: true }],
    ['scrapy', 'application', ['scrapy'], { markers: ['scrapy.cfg'] }],
    ['streamlit', 'application', ['streamlit']],
    ['django-rest-framework', 'interface', ['djangorestframework'], { imports: ['rest_framework'] }],
    ['qt', 'interface', ['pyqt5', 'pyqt6', 'pyside6']],
    ['textual', 'interface', ['textual']],
    ['celery', 'support', ['celery'], { incidental: true }],
    ['pytorch', 'support', ['torch'], { incidental: true }],
    ['tensorflow', 'support', ['tensorflow'], { incidental: true }],
    ['typer', 'support', ['typer'], { incidental: true, implies: ['click'] }],
    ['click', 'support', ['click'], { incidental: true }],
  ],
  go: [
    ['gin', 'application', ['github.com/gin-gonic/gin']],
    ['echo', 'application', ['github.com/labstack/echo', 'github.com/labstack/echo/v*']],
    ['fiber', 'application', ['github.com/gofiber/fiber', 'github.com/gofiber/fiber/v*']],
    ['chi', 'application', ['github.com/go-chi/chi', 'github.com/go-chi/chi/v*']],
    ['beego', 'application', ['github.com/beego/beego*', 'github.com/astaxie/beego']],
    ['gorilla-mux', 'application', ['github.com/gorilla/mux']],
    ['controller-runtime', 'application', ['sigs.k8s.io/controller-runtime']],
    ['bubbletea', 'interface', ['github.com/charmbracelet/bubbletea*', 'charm.land/bubbletea*']],
    ['grpc', 'support', ['google.golang.org/grpc'], { incidental: true }],
    ['cobra', 'support', ['github.com/spf13/cobra']],
  ],
  rust: [
    ['loco', 'application', ['loco-rs']],
    ['axum', 'application', ['axum']],
    ['actix-web', 'application', ['actix-web']],
    ['rocket', 'application', ['rocket']],
    ['warp', 'application', ['warp']],
    ['tauri', 'application', ['tauri'], { markers: ['tauri.conf.json'] }],
    ['bevy', 'application', ['bevy']],
    ['anchor', 'application', ['anchor-lang']],
    ['leptos', 'interface', ['leptos']],
    ['yew', 'interface', ['yew']],
    ['dioxus', 'interface', ['dioxus']],
    ['ratatui', 'interface', ['ratatui']],
    ['tonic', 'support', ['tonic']],
    ['clap', 'support', ['clap']],
  ],
  jvm: [
    [
      'spring-boot',
      'application',
      ['org.springframework.boot*', 'spring-boot-maven-plugin'],
      { implies: ['spring'] },
    ],
    ['quarkus', 'application', ['io.quarkus*', 'quarkus-maven-plugin']],
    ['micronaut', 'application', ['io.micronaut*']],
    ['ktor', 'application', ['io.ktor:ktor-server*', 'io.ktor.plugin'], { imports: ['io.ktor.server*'] }],
    ['dropwizard', 'application', ['io.dropwizard:dropwizard-core']],
    ['javalin', 'application', ['io.javalin:javalin']],
    ['vertx', 'application', ['io.vertx:vertx-core', 'io.vertx:vertx-web']],
    [
      'spring',
      'application',
      [
        'org.springframework:spring-webmvc',
        'org.springframework:spring-webflux',
        'org.springframework:spring-context',
      ],
    ],
    [
      'android',
      'application',
      ['com.android.application', 'com.android.library'],
      { markers: ['src/main/AndroidManifest.xml'] },
    ],
    ['compose', 'interface', ['androidx.compose.*', 'androidx.compose:*', 'org.jetbrains.compose']],
  ],
  csharp: [
    [
      'aspnet-core',
      'application',
      ['Microsoft.NET.Sdk.Web', 'Microsoft.AspNetCore.App', 'Microsoft.AspNetCore.Mvc*'],
    ],
    ['maui', 'application', ['Microsoft.Maui.Controls']],
    ['blazor', 'interface', ['Microsoft.NET.Sdk.BlazorWebAssembly', 'Microsoft.AspNetCore.Components.Web*']],
    ['avalonia', 'interface', ['Avalonia']],
    ['unity', 'application', [], { markers: ['ProjectSettings/ProjectVersion.txt'] }],
  ],
  ruby: [
    ['rails', 'application', ['rails', 'railties'], { markers: ['bin/rails'], mvc: true }],
    ['hanami', 'application', ['hanami']],
    ['sinatra', 'application', ['sinatra']],
    ['grape', 'application', ['grape']],
    ['roda', 'application', ['roda']],
  ],
  php: [
    [
      'laravel',
      'application',
      ['laravel/framework', 'laravel/lumen-framework'],
      { markers: ['artisan'], implies: ['symfony'], mvc: true },
    ],
    [
      'symfony',
      'application',
      ['symfony/framework-bundle', 'symfony/symfony'],
      { markers: ['symfony.lock'] },
    ],
    ['cakephp', 'application', ['cakephp/cakephp'], { mvc: true }],
    ['codeigniter', 'application', ['codeigniter4/framework'], { mvc: true }],
    ['yii', 'application', ['yiisoft/yii2'], { mvc: true }],
    ['slim', 'application', ['slim/slim']],
    ['drupal', 'application', ['drupal/core', 'drupal/core-recommended']],
    [
      'wordpress',
      'application',
      ['roots/wordpress', 'johnpbloch/wordpress'],
      { markers: ['wp-config.php', 'wp-load.php'] },
    ],
    ['livewire', 'interface', ['livewire/livewire']],
  ],
  swift: [
    ['vapor', 'application', ['vapor']],
    ['hummingbird', 'application', ['hummingbird']],
    ['swiftui', 'interface', [], { imports: ['SwiftUI'] }],
    ['uikit', 'interface', [], { imports: ['UIKit'] }],
  ],
  c: [
    ['drogon', 'application', ['Drogon']],
    ['ros', 'application', ['rclcpp', 'catkin']],
    ['zephyr', 'application', ['Zephyr']],
    ['qt', 'interface', ['Qt5*', 'Qt6*', 'qt5', 'qt6', 'QT']],
    ['gtk', 'interface', ['gtk4', 'gtk+-3.0', 'gtkmm*', 'GTK*']],
  ],
  solidity: [
    ['foundry', 'support', [], { markers: ['foundry.toml'] }],
    ['hardhat', 'support', [], { markers: scriptNames('hardhat.config') }],
    ['truffle', 'support', [], { markers: ['truffle-config.js'] }],
  ],
};

export const FRAMEWORKS: readonly Framework[] = Object.entries(ROWS).flatMap(([family, rows]) =>
  rows.map(([name, kind, packages, details]) => ({
    name,
    family: family as Family,
    kind,
    packages,
    ...details,
  })),
);
