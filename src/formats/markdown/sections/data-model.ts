import type { Block } from '../section.js';
import type { View } from '../view.js';

export function dataModel(_view: View): Block[] {
  return [];
}
