// The one place where bytes become text. Everything after it sees LF line ends and no byte-order mark.
import { isUtf8 } from 'node:buffer';

export interface Decoded {
  text: string;
  /** The legacy code page that was guessed, when the bytes were no Unicode. */
  guessed?: string;
}

const SAMPLE_BYTES = 512;
/** Where Python, Ruby, XML and editors declare a file's encoding. */
const DECLARATION = /^.*\n?.*?coding\s*[:=]\s*["']?([\w.-]+)/;

/** UTF-16 by its byte-order mark, or by the zero bytes that ASCII text leaves at every other position. */
export function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] !== 0 && bytes[1] !== 0) return undefined;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 4 && even < odd / 4) return 'utf-16le';
  return even > sample.length / 4 && odd < even / 4 ? 'utf-16be' : undefined;
}

function decodeUtf32(bytes: Buffer): string | undefined {
  if (bytes.length < 4 || bytes.length % 4 !== 0) return undefined;
  const little = bytes.readUInt32LE(0) === 0xfeff;
  if (!little && bytes.readUInt32BE(0) !== 0xfeff) return undefined;
  let text = '';
  for (let at = 4; at < bytes.length; at += 4) {
    const point = little ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return text;
}

function decodeStrictly(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Accented Latin letters stand alone between ASCII ones; these scripts come in runs. Tried in this order. */
const MULTI_BYTE_GUESSES: [encoding: string, telltale: RegExp][] = [
  ['shift_jis', /[\u3041-\u30ff]/],
  ['euc-jp', /[\u3041-\u30ff]{2}/],
  ['shift_jis', /^[^\uff61-\uff9f]*[\u4e00-\u9fff]{2}[^\uff61-\uff9f]*$/],
  ['gbk', /[\u4e00-\u9fff]{2}/],
];

/** Python's, Ruby's and Emacs's names for code pages, without their punctuation, where the web has another. */
const LABELS: [name: RegExp, label: string][] = [
  [/^(?:(?:cp|ms)?932|s(?:hift)?jis|mskanji)$/, 'shift_jis'],
  [/^(?:eucjp|ujis)$/, 'euc-jp'],
  [/^(?:(?:cp|ms)?949|euckr|uhc|ksx1001|ksc5601)$/, 'euc-kr'],
  [/^(?:(?:cp|ms)?936|euccn)$/, 'gbk'],
  [/^(?:(?:cp|ms)?950|big5(?:tw|hkscs))$/, 'big5'],
  [/^(?:cp|windows)?(874|125\d)$/, 'windows-$1'],
  [/^latin(\d)$/, 'l$1'],
  [/^iso8859(\d+)$/, 'iso-8859-$1'],
  [/^koi8([ru])$/, 'koi8-$1'],
  [/^macroman$/, 'macintosh'],
  [/^maccyrillic$/, 'x-mac-cyrillic'],
];

function labelOf(declared: string): string {
  const bare = declared.toLowerCase().replace(/-(?:unix|dos|mac)$|[_-]/g, '');
  const known = LABELS.find(([name]) => name.test(bare));
  return known ? bare.replace(...known) : declared;
}

function decodeLegacy(bytes: Buffer): Decoded {
  const declared = DECLARATION.exec(bytes.toString('latin1', 0, SAMPLE_BYTES))?.[1];
  const asDeclared = declared && decodeStrictly(bytes, labelOf(declared));
  if (asDeclared) return { text: asDeclared };
  for (const [encoding, telltale] of MULTI_BYTE_GUESSES) {
    const text = decodeStrictly(bytes, encoding);
    if (text !== undefined && telltale.test(text)) return { text, guessed: encoding };
  }
  // Streaming takes the ICU path; Node's fast path for this label mistakes it for plain Latin-1.
  return { text: new TextDecoder('windows-1252').decode(bytes, { stream: true }), guessed: 'windows-1252' };
}

function decodeRaw(bytes: Buffer): Decoded {
  const utf32 = decodeUtf32(bytes);
  if (utf32 !== undefined) return { text: utf32 };
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  return isUtf8(bytes) ? { text: bytes.toString('utf8') } : decodeLegacy(bytes);
}

export function normalizeText(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n');
}

export function decode(bytes: Buffer): Decoded {
  const decoded = decodeRaw(bytes);
  return { ...decoded, text: normalizeText(decoded.text) };
}

/** Whether decoding would change nothing, so that the bytes can be hashed and passed on as they are. */
export function isCleanUtf8(bytes: Buffer): boolean {
  return bytes[0] !== 0xef && !bytes.includes(13) && !bytes.includes(0) && isUtf8(bytes);
}
