// The batch cases on the Windows build of PowerShell, all in one process.
import { translateCmd } from '../../src';
import { CASES } from '../cmd/cases';
import { runOnWindows } from './wine';

const translated = (name, script) => [name.replace(/cmd$/, 'ps1'), translateCmd(script, { fileName: 'case.cmd' }).code];

test('the cases give their results', () => {
  const files = CASES.flatMap((entry, at) =>
    Object.entries(entry.files).flatMap(([name, content]) => [
      [`${at}/${name}`, content],
      ...(name.endsWith('.cmd') ? [translated(`${at}/${name}`, content)] : []),
    ]),
  );
  const command = `foreach ($n in 0..${CASES.length - 1}) { cd $n; ./case.ps1; 'status ' + $LASTEXITCODE; cd .. }`;
  const { stdout, stderr } = runOnWindows('', { files: Object.fromEntries(files), command });
  expect({ stderr, stdout: stdout.replaceAll('\r\n', '\n') }).toEqual({
    stderr: '',
    stdout: CASES.map((entry) => `${entry.stdout}status ${entry.status}\n`).join(''),
  });
});

test('a batch file without a translation hands back its variables, folder and level', () => {
  const script = '@echo off\nmd sub\ncall setup "a b"\necho %errorlevel% %given% %cd:~-3% %~d0';
  const files = Object.fromEntries([
    translated('main.cmd', script),
    ['setup.cmd', '@set given=%~1\r\n@cd sub\r\n@exit /b 3010\r\n'],
  ]);
  expect(runOnWindows('', { files, command: './main.ps1' })).toMatchObject({
    stdout: '3010 a b sub D:\r\n',
    stderr: '',
  });
});
