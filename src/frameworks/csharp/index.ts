import { type Descriptor, row } from '../framework.js';
import { aspnetCore } from './aspnet-core/index.js';

export const CSHARP: Descriptor[] = [
  aspnetCore,
  row('maui', 'application', ['Microsoft.Maui.Controls'], { loads: /(^|\/)Platforms\/|\.xaml\.cs$/ }),
  row(
    'blazor',
    'interface',
    ['Microsoft.NET.Sdk.BlazorWebAssembly', 'Microsoft.AspNetCore.Components.Web*'],
    { loads: /\.razor\.cs$/ },
  ),
  row('avalonia', 'interface', ['Avalonia'], { loads: /\.axaml\.cs$/ }),
  row('unity', 'application', [], {
    markers: ['ProjectSettings/ProjectVersion.txt'],
    loads: /(^|\/)Assets\//,
  }),
];
