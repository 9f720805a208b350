// What comes with the toolchain.
import { wordSet } from '../../model/text.js';

const STANDARD_MODULE =
  /^(_.*|Swift|Foundation\w*|CoreFoundation|Dispatch|Darwin|Glibc|Musl|Android|Bionic|WASILibc|WinSDK|C|CRT|ucrt|ObjectiveC|os|Synchronization|Observation|RegexBuilder|XCTest|Testing|Package(Description|Plugin))$/;

const FOUNDATION =
  'Bundle Calendar Data Date Formatter Locale Notification Operation Process Progress Stream Thread Timer Unit';
const SWIFT_UI = `Alert Alignment Animation App Binding Button Circle Color Environment Font Form Gradient Grid Group Image
  Label Link List Menu Path Picker Scene Section Settings Shape State Tab Table Text Toggle Transaction View Window`;

/** The types of Apple's frameworks whose names projects most often give to their own. */
const COMMON_NAMES = new Map([
  ['Foundation', wordSet(FOUNDATION)],
  ['UIKit', wordSet(FOUNDATION)],
  ['AppKit', wordSet(FOUNDATION)],
  ['SwiftUI', wordSet(`${FOUNDATION} ${SWIFT_UI}`)],
]);

export const isStandardModule = (name: string): boolean => STANDARD_MODULE.test(name);

export function isOfferedBySdk(name: string, imports: readonly string[]): boolean {
  return imports.some((module) => COMMON_NAMES.get(module)?.has(name));
}
