// The file commands on Windows. Wine makes no symbolic links, so those are left out.
import { CHECKOUT, runOnWindows } from './wine';

/** Runs a script made of pairs: a line of bash, and the lines that it prints. */
function expectLines(pairs) {
  const run = runOnWindows(pairs.map(([line]) => line).join('\n'));
  const stdout = pairs.flatMap(([, ...lines]) => lines.map((line) => `${line}\n`)).join('');
  expect(run).toEqual({ status: 0, stdout, stderr: '' });
}

test('folders, names and modes', () =>
  expectLines([
    [String.raw`mkdir -p 'a [1]\b'; cd 'a [1]\b'; pwd; cd ../..; pwd -P`, `${CHECKOUT}/a [1]/b`, CHECKOUT],
    ['d=$PWD; for n in 1 2 3; do d=$(dirname "$d"); echo "$d"; done', 'D:/', '/', '/'],
    ['(cd /tmp; pwd; cd D:/; pwd; cd home; pwd)', 'D:/temp', 'D:/', 'D:/home'],
    ['pushd "a [1]" > /dev/null; touch x x; popd; realpath "a [1]/b/../x"', CHECKOUT, `${CHECKOUT}/a [1]/x`],
    ['[ D: -ef D:/ ]; echo $?', '0'],
    ['realpath --relative-to="a [1]/b" case.sh', '../../case.sh'],
    ['echo 1 > f; [ -x f ]; echo $?; chmod +x f; mv f g; [ -x g ]; echo $?', '1', '0'],
    ['echo "#!/bin/sh" > s; [ -x s ] && [ -x D:/tools/tool ] && [ -x case.sh ]; echo $?', '0'],
    ["chmod 444 g; [ -w g ]; echo $?; stat -c '%a %s %F' g; touch -t 202001010000 g", '1', '444 2 regular file'],
    ['ls -l g | cut -c1-10; rm g s; [ -e g ]; echo $?', '-r--r--r--', '1'],
  ]));

test('copying, moving and removing', () =>
  expectLines([
    ["mkdir c; echo kept > c/f; rm -rf ' ' '...' 'c.' 'c/ ' '' *.o; cat c/f", 'kept'],
    [String.raw`rm -rf 'c\.' 'c\..' 2> /dev/null; echo $?; cat c/f`, '1', 'kept'],
    ['t=$(mktemp -d); echo "${t%.*}"; cp -r c "$t"; find "$t" -type f -printf "%P\\n"', 'D:/temp/tmp', 'c/f'],
    ['mv "$t/c" moved; rmdir "$t"; cp -a moved m; mv m moved; find moved -name f | sort', 'moved/f', 'moved/m/f'],
    ['cp -r c C/sub 2> /dev/null; echo $?; cp c/f C/F 2> /dev/null; echo $?; cat c/f', '1', '1', 'kept'],
    ['ln c/f hard; cp c/f hard 2> /dev/null; echo $?; cat hard; rm hard', '1', 'kept'],
    ['echo new > n; chmod a-w c/f; mv n c/f; mv c/f c/F; ls c; cat c/F', 'F', 'new'],
    [
      'find moved -name f -exec cat {} +; find moved -delete; rm -r c; ls -d */ 2> /dev/null || echo none',
      'kept',
      'kept',
      'none',
    ],
  ]));
