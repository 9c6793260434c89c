import type { CommandDefinition } from '../command';
import { command } from './command';
import { cygpath } from './cygpath';
import { env } from './env';
import { hash } from './hash';
import { hostname } from './hostname';
import { id } from './id';
import { nproc } from './nproc';
import { printenv } from './printenv';
import { sleep } from './sleep';
import { clear, tput } from './tput';
import { type } from './type';
import { uname } from './uname';
import { unzip } from './unzip';
import { wget } from './wget';
import { which } from './which';
import { whoami } from './whoami';
import { xargs } from './xargs';

export const SYSTEM_COMMANDS: readonly CommandDefinition[] = [
  clear,
  command,
  cygpath,
  env,
  hash,
  hostname,
  id,
  nproc,
  printenv,
  sleep,
  tput,
  type,
  uname,
  unzip,
  wget,
  which,
  whoami,
  xargs,
];
