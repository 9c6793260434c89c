import type { CommandDefinition } from '../command';
import { basename } from './basename';
import { cd } from './cd';
import { chmod } from './chmod';
import { cp } from './cp';
import { dirname } from './dirname';
import { dirs } from './dirs';
import { du } from './du';
import { find } from './find';
import { install } from './install';
import { ln } from './ln';
import { ls } from './ls';
import { mkdir } from './mkdir';
import { mktemp } from './mktemp';
import { mv } from './mv';
import { popd } from './popd';
import { pushd } from './pushd';
import { pwd } from './pwd';
import { readlink } from './readlink';
import { realpath } from './realpath';
import { rm } from './rm';
import { rmdir } from './rmdir';
import { stat } from './stat';
import { touch } from './touch';
import { umask } from './umask';

export const FILES_COMMANDS: readonly CommandDefinition[] = [
  basename,
  cd,
  chmod,
  cp,
  dirname,
  dirs,
  du,
  find,
  install,
  ln,
  ls,
  mkdir,
  mktemp,
  mv,
  popd,
  pushd,
  pwd,
  readlink,
  realpath,
  rm,
  rmdir,
  stat,
  touch,
  umask,
];
