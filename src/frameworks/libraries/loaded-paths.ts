// Tools that load a package's files by their place, and that the brief does not name as frameworks.
import type { Family } from '../../model/families.js';

/** Each path starts at the folder of the package that depends on one of the libraries. */
export const LOADED_PATHS: Record<Family, [libraries: string[], paths: RegExp][]> = {
  web: [
    [['convex'], /(^|\/)convex\//],
    [['@trigger.dev/sdk'], /(^|\/)trigger\//],
    [['react-email'], /(^|\/)emails\//],
    [['prisma', '@prisma/client'], /(^|\/)prisma\/seed\b/],
    [['next-intl'], /(^|\/)i18n(\/request)?\.\w+$/],
    [['wxt'], /(^|\/)entrypoints\//],
    [
      ['plasmo'],
      /^(src\/)?((background|contents|tabs|sandboxes)\/|(popup|options|newtab|sidepanel|devtools|background|content)[./])/,
    ],
    [['@docusaurus/core'], /^src\/(theme|pages)\/|^sidebars\./],
    [['vitepress'], /\.(data|paths)\.\w+$/],
    [
      ['@solidjs/start', 'solid-start', '@builder.io/qwik-city'],
      /^src\/(routes\/|entry[-.]|(app|root|middleware)\.)/,
    ],
    [['@tanstack/react-router'], /(^|\/)routes\//],
    [['nitropack', 'nitro'], /^(server\/|src\/)?(api|routes|middleware|plugins|tasks|utils)\//],
    [
      [
        'unplugin-vue-router',
        'vite-plugin-pages',
        '@generouted/react-router',
        'umi',
        '@umijs/max',
        '@tarojs/taro',
        '@dcloudio/uni-app',
      ],
      /(^|\/)(pages|layouts)\//,
    ],
    [['vike'], /(^|\/)\+\w[^/]*$/],
    [
      ['@redwoodjs/web', '@redwoodjs/api'],
      /^src\/(pages|services|functions|graphql|directives)\/|Cell\.\w+$/,
    ],
    [['@medusajs/medusa'], /^src\/(admin|api|jobs|links|modules|subscribers|workflows)\//],
    [['sails'], /^(api|config)\//],
    [['egg'], /^(app|config)\//],
    [['@sapphire/framework'], /(^|\/)(commands|listeners|preconditions|interaction-handlers)\//],
    [['@raycast/api'], /^src\/(tools\/)?[^/]+$/],
    [['hardhat'], /^(deploy|ignition)\//],
  ],
  python: [
    [['apache-airflow'], /(^|\/)(dags|plugins)\//],
    [['locust'], /(^|\/)locustfile/],
    [['wagtail'], /(^|\/)wagtail_hooks\.py$/],
    [['django-haystack'], /(^|\/)search_indexes\.py$/],
    [['django-modeltranslation'], /(^|\/)translation\.py$/],
    [['invoke'], /^tasks[./]/],
  ],
};
