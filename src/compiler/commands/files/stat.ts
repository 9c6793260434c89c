import { Refusal } from '../../findings/refusal';
import { knownStart } from '../arguments';
import type { Argument, CommandDefinition } from '../command';
import { callHelper, FlagsUnknown, flagValues, parseFlags } from '../flags';

const GNU_FORMAT = /^(?:[^%]|%-?\d*[%aAbBdfFgGhinNosuUxXyYzZ])*$/;
const BSD_FORMAT = /^(?=.*%)(?:[^%]|%[nt]|%-?\d*(?:[%aAbcdgiklmNuz]|S[gpu]|O?Lp))*$/s;

function checkFormat([format]: readonly Argument[], supported: RegExp): void {
  if (format?.literal === undefined || supported.test(format.literal)) return;
  throw new Refusal('unsupported-usage', `The stat format ${format.literal} is not translated.`, format.place);
}

export const stat: CommandDefinition = {
  names: ['stat'],
  flags: [
    { names: ['-c', '--format'], parameter: 'Format', value: 'required', overrides: ['Printf'] },
    { names: ['--printf'], parameter: 'Printf', value: 'required', overrides: ['Format'] },
    { names: ['-f'], parameter: 'BsdFormat', value: 'required' },
    { names: ['-L', '--dereference'], parameter: 'Dereference' },
  ],
  remarks:
    'Directives: `%a %A %b %B %d %f %F %g %G %h %i %n %N %o %s %u %U %x %X %y %Y %z %Z`. `-f` takes a BSD format: `%a %A %b %c %d %g %i %k %l %m %N %u %z %Lp %Sg %Sp %Su`. Times are exact to 100 ns. On Windows the user owns every file, and the inode is a hash of the path.',
  stage: 'brief',
  helper: 'Write-FileStatus',
  lower(call) {
    const parsed = parseFlags(call, stat.flags);
    const given = flagValues(parsed);
    checkFormat(given.get('Format') ?? given.get('Printf') ?? [], GNU_FORMAT);
    checkFormat(given.get('BsdFormat') ?? [], BSD_FORMAT);
    if (!['Format', 'Printf', 'BsdFormat'].some((parameter) => given.has(parameter))) {
      // Scripts choose between the GNU and the BSD flags in a variable.
      const [first, second] = parsed.operands;
      if (first && second && knownStart(first) === '') throw new FlagsUnknown(call, first);
      call.note('portability', "Without a format, stat's lines for the name, the device and the birth differ.");
    }
    return [callHelper('Write-FileStatus', parsed)];
  },
};
