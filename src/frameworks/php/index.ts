import { type Descriptor, row } from '../framework.js';
import { laravel } from './laravel/index.js';
import { symfony } from './symfony/index.js';

export const PHP: Descriptor[] = [
  laravel,
  symfony,
  row('cakephp', 'application', ['cakephp/cakephp'], {
    mvc: true,
    loads: /(^|\/)(config|controllers?|commands?|migrations|models?|views?)\//i,
  }),
  row('codeigniter', 'application', ['codeigniter4/framework'], {
    mvc: true,
    loads: /(^|\/)(config|controllers?|commands?|migrations|models?|views?)\//i,
  }),
  row('yii', 'application', ['yiisoft/yii2'], {
    mvc: true,
    loads: /(^|\/)(config|controllers?|commands?|migrations|models?|views?)\//i,
  }),
  row('slim', 'application', ['slim/slim']),
  row('drupal', 'application', ['drupal/core', 'drupal/core-recommended'], {
    loads: /\/(Plugin|Hook|Controller|Form|Entity)\//,
  }),
  row('wordpress', 'application', ['roots/wordpress', 'johnpbloch/wordpress'], {
    markers: ['wp-config.php', 'wp-load.php'],
  }),
  row('livewire', 'interface', ['livewire/livewire']),
];
