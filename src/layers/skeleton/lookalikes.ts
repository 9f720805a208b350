// Other kinds of file that have TypeScript's extensions: translations of Qt, tile sets of Tiled, and video.
import { decode } from '../../host/decode.js';
import type { FileTree } from '../../host/file-tree.js';

const SHARED_EXTENSION = /\.(?:tsx?|mts)$/i;
const XML_START = /^\s*<(?:\?xml\s|!DOCTYPE\s|TS\s+\w+=)/;
const XML_HEAD_BYTES = 64;
const ANGLE_BRACKET = 0x3c;

/** Each packet of an MPEG transport stream has this byte: first, or in a camcorder's after a time stamp. */
const SYNC_BYTE = 0x47;
const PACKETS = [
  { size: 188, syncAt: 0 },
  { size: 192, syncAt: 4 },
];

function isVideo(bytes: Buffer): boolean {
  const isInStep = PACKETS.some(({ size, syncAt }) =>
    [0, 1, 2].every((packet) => bytes[packet * size + syncAt] === SYNC_BYTE),
  );
  return isInStep && bytes.includes(0);
}

function isXml(bytes: Buffer): boolean {
  const head = bytes.subarray(0, XML_HEAD_BYTES);
  return head.includes(ANGLE_BRACKET) && XML_START.test(decode(head).text);
}

/** The tree with such files read as absent. They are told apart when they are read, which costs no second read. */
export function withoutLookalikes(tree: FileTree): FileTree {
  return {
    ...tree,
    read(path, maxBytes) {
      const result = tree.read(path, maxBytes);
      if (result.status === 'absent' || result.status === 'refused' || !SHARED_EXTENSION.test(path))
        return result;
      const bytes = result.status === 'read' ? result.bytes : result.head;
      return isVideo(bytes) || isXml(bytes) ? { status: 'absent' } : result;
    },
  };
}
