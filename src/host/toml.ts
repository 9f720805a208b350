import { parse } from 'smol-toml';

/** TOML's integers have 64 bits; one that a number cannot hold becomes a bigint. */
export function parseToml(text: string): Record<string, unknown> {
  return parse(text, { integersAsBigInt: 'asNeeded' });
}
