import { type Descriptor, row } from '../framework.js';
import { routers } from './routers/index.js';

export const RUST: Descriptor[] = [
  row('loco', 'application', ['loco-rs']),
  row('axum', 'application', ['axum'], routers),
  row('actix-web', 'application', ['actix-web'], routers),
  row('rocket', 'application', ['rocket'], routers),
  row('warp', 'application', ['warp']),
  row('tauri', 'application', ['tauri'], { markers: ['tauri.conf.json'] }),
  row('bevy', 'application', ['bevy']),
  row('anchor', 'application', ['anchor-lang']),
  row('leptos', 'interface', ['leptos']),
  row('yew', 'interface', ['yew']),
  row('dioxus', 'interface', ['dioxus']),
  row('ratatui', 'interface', ['ratatui']),
  row('tonic', 'support', ['tonic']),
  row('clap', 'support', ['clap']),
];
