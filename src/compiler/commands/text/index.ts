import type { CommandDefinition } from '../command';
import { base64 } from './base64';
import { cat } from './cat';
import { checksums } from './checksum';
import { cmp } from './cmp';
import { comm } from './comm';
import { cut } from './cut';
import { diff } from './diff';
import { head } from './head';
import { nl } from './nl';
import { paste } from './paste';
import { rev } from './rev';
import { sort } from './sort';
import { tac } from './tac';
import { tail } from './tail';
import { tee } from './tee';
import { tr } from './tr';
import { uniq } from './uniq';
import { wc } from './wc';
import { yes } from './yes';

export const TEXT_COMMANDS: readonly CommandDefinition[] = [
  base64,
  cat,
  ...checksums,
  cmp,
  comm,
  cut,
  diff,
  head,
  nl,
  paste,
  rev,
  sort,
  tac,
  tail,
  tee,
  tr,
  uniq,
  wc,
  yes,
];
