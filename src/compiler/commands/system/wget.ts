import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import { knownStart } from '../arguments';
import type { CommandDefinition, Flag } from '../command';
import { callHelper, parseFlags } from '../flags';

const FLAGS: readonly Flag[] = [
  { names: ['-O', '--output-document'], parameter: 'Output', value: 'required' },
  { names: ['-P', '--directory-prefix'], parameter: 'Folder', value: 'required' },
  { names: ['-c', '--continue'], parameter: 'Resume' },
  { names: ['-N', '--timestamping'], parameter: 'IfNewer' },
  { names: ['--no-clobber'], parameter: 'NoClobber' },
  { names: ['--content-disposition'], parameter: 'ServerName' },
  { names: ['--spider'], parameter: 'Spider' },
  { names: ['-q', '--quiet'], parameter: 'Quiet' },
  { names: ['-v', '--verbose'] },
  { names: ['--no-verbose'] },
  // wget itself reads -nv and -nc as -n with a value.
  { names: ['-n'], parameter: 'No', value: 'repeated' },
  { names: ['--show-progress'], parameter: 'Progress' },
  { names: ['--progress'], value: 'required' },
  { names: ['-S', '--server-response'], parameter: 'ShowHeaders' },
  { names: ['--header'], parameter: 'Header', value: 'repeated' },
  { names: ['-U', '--user-agent'], parameter: 'Agent', value: 'required' },
  { names: ['--user', '--http-user'], parameter: 'User', value: 'required' },
  { names: ['--password', '--http-password'], parameter: 'Password', value: 'required' },
  { names: ['--method'], parameter: 'Method', value: 'required' },
  { names: ['--post-data', '--body-data'], parameter: 'Data', value: 'required' },
  { names: ['--no-check-certificate'], parameter: 'Insecure' },
  { names: ['--max-redirect'], parameter: 'MaxRedirects', value: 'required' },
  { names: ['-t', '--tries'], parameter: 'Tries', value: 'required' },
  { names: ['--retry-connrefused'], parameter: 'RetryRefused' },
  { names: ['--waitretry'], parameter: 'RetryWait', value: 'required' },
  { names: ['-w', '--wait'], parameter: 'Wait', value: 'required' },
  { names: ['-T', '--timeout', '--read-timeout'], parameter: 'Timeout', value: 'required' },
  { names: ['--connect-timeout', '--dns-timeout'], parameter: 'ConnectTimeout', value: 'required' },
  // Each of these asks for what the translation does anyway, or matters only to recursive downloads.
  { names: ['--no-hsts'] },
  { names: ['--no-directories'] },
  { names: ['--https-only'] },
];

/** Scripts read the help to learn which flags they may use, and ask for the version to see that wget is there. */
const ABOUT = new Map([
  ['-h', FLAGS.map(({ names }) => `  ${names.join(', ')}`).join('\n')],
  ['-V', 'wget, as translated by sh2ps'],
]);
const LONG_FORMS: Readonly<Record<string, string>> = { '--help': '-h', '--version': '-V' };

export const wget: CommandDefinition = {
  names: ['wget'],
  flags: FLAGS,
  remarks:
    'HTTP and HTTPS, with the statuses of wget. `-n` stands for `-nv`, `-nc` and `-nd`. The log, `--help` and ' +
    '`--version` are shorter than those of wget. The wait for a response is the longer of `--timeout` (900 seconds) ' +
    'and `--connect-timeout`. A redirect to another host drops `Authorization` and `Cookie`. ' +
    'Proxies come from `http_proxy`, `https_proxy` and `no_proxy`, or else on Windows from the system. `.wgetrc` is not read.',
  helper: 'Save-Download',
  lower(call) {
    const first = call.args[0]?.literal ?? '';
    const about = ABOUT.get(LONG_FORMS[first] ?? first);
    if (about) return [ps.call('Write-Line', about)];
    const parsed = parseFlags(call, FLAGS);
    for (const { name, value } of parsed.flags) {
      if (name === '-n' && /[^vcd]/.test(value?.literal ?? '')) {
        throw new Refusal('unsupported-flag', `wget -n${value?.literal} is not translated.`, value?.place);
      }
    }
    const ftp = parsed.operands.find((url) => /^ftps?:/i.test(knownStart(url)));
    if (ftp) throw new Refusal('unsupported-usage', 'wget is translated for HTTP and HTTPS only.', ftp.place);
    return [callHelper('Save-Download', parsed)];
  },
};
