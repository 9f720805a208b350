import { decode } from '../host/decode.js';
import { spoilWitness } from '../host/witness.js';
import { LIMITS } from '../model/limits.js';
import { checkText, textTooLong } from '../search/text.js';

/** The text of a task as it was given, or from stdin for `-`. Reading stops at the limit. */
export async function inputText(given: string): Promise<string> {
  if (given !== '-') return given;
  spoilWitness();
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > LIMITS.taskBytes) throw textTooLong();
    chunks.push(chunk);
  }
  return checkText(decode(Buffer.concat(chunks)).text);
}
