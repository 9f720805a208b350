import { type Descriptor, row } from '../framework.js';
import { aspnetCore } from './aspnet-core/index.js';

export const CSHARP: Descriptor[] = [
  aspnetCore,
  row('maui', 'application', ['Microsoft.Maui.Controls']),
  row('blazor', 'interface', ['Microsoft.NET.Sdk.BlazorWebAssembly', 'Microsoft.AspNetCore.Components.Web*']),
  row('avalonia', 'interface', ['Avalonia']),
  row('unity', 'application', [], { markers: ['ProjectSettings/ProjectVersion.txt'] }),
];
