import { type Descriptor, row } from '../framework.js';

export const SWIFT: Descriptor[] = [
  row('vapor', 'application', ['vapor']),
  row('hummingbird', 'application', ['hummingbird']),
  row('swiftui', 'interface', [], { imports: ['SwiftUI'] }),
  row('uikit', 'interface', [], { imports: ['UIKit'] }),
];
