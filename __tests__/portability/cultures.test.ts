import { execFileSync } from 'node:child_process';
import { runPowerShell } from '../support/powershell';
import { expectAsRecorded, NAMES, recordedOutput, scriptPath } from './recorded';

test.each(NAMES)('the recorded output of %s.sh is what bash gives', (name) => {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  expect(execFileSync('bash', [scriptPath(name)], { env, encoding: 'latin1' })).toBe(recordedOutput(name));
});

// On Unix, .NET takes its culture from the locale's name, installed or not.
describe.each([
  ['tr_TR.UTF-8', '305 1,5'],
  ['de_DE.UTF-8', '105 1,5'],
])('under %s', (LC_ALL, sign) => {
  test('PowerShell has that culture', () => {
    const probe = "'{0} {1}' -f [int]'I'.ToLower()[0], 1.5";
    expect(runPowerShell(['-Command', probe], { env: { ...process.env, LC_ALL } }).stdout).toBe(`${sign}\n`);
  });

  test.each(NAMES)('%s.sh gives the recorded output', (name) => expectAsRecorded(name, { LC_ALL }));
});
