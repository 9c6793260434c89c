// These need no bash and no Unix tool, so they run on Windows and macOS as well.
import os from 'node:os';
import { expectAsRecorded, NAMES, runSource } from './recorded';

test.each(NAMES)('%s.sh gives the recorded output', (name) => expectAsRecorded(name));

test("a script takes this system's branch", () => {
  const { stdout, stderr } = runSource(`case $(uname -s) in
  MINGW*) echo win32; cygpath -w /c/a/b; cygpath -u 'C:\\a' ;;
  Darwin) echo darwin ;;
  Linux) echo linux ;;
esac
whoami`);
  const paths = process.platform === 'win32' ? 'C:\\a\\b\nC:/a\n' : '';
  expect({ stdout, stderr }).toEqual({
    stdout: `${process.platform}\n${paths}${os.userInfo().username}\n`,
    stderr: '',
  });
});
