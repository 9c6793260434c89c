import { COMPILER_CODES } from '../compiler/findings/codes';
import type { FindingKind } from '../compiler/findings/finding';
import { SYNC_CODES } from './codes';

/** Every kind of finding, by code. */
export const CATALOGUE: ReadonlyMap<string, FindingKind> = new Map(
  Object.entries({ ...COMPILER_CODES, ...SYNC_CODES }),
);
