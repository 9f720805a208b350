import { type Descriptor, row } from '../framework.js';
import { laravel } from './laravel/index.js';
import { symfony } from './symfony/index.js';

export const PHP: Descriptor[] = [
  laravel,
  symfony,
  row('cakephp', 'application', ['cakephp/cakephp'], { mvc: true }),
  row('codeigniter', 'application', ['codeigniter4/framework'], { mvc: true }),
  row('yii', 'application', ['yiisoft/yii2'], { mvc: true }),
  row('slim', 'application', ['slim/slim']),
  row('drupal', 'application', ['drupal/core', 'drupal/core-recommended']),
  row('wordpress', 'application', ['roots/wordpress', 'johnpbloch/wordpress'], {
    markers: ['wp-config.php', 'wp-load.php'],
  }),
  row('livewire', 'interface', ['livewire/livewire']),
];
