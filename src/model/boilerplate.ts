/** Descriptions that a generator wrote and nobody changed, and those that only call the project a monorepo. */
export const BOILERPLATE =
  /^(add your description here|this (project|is a .*project) (was )?(bootstrapped|generated)|this readme would normally|this template (provides|should help)|todo\b|(\S+ ){1,3}monorepo\.?$|monorepo (for|of)( \S+){1,3}$)/i;
