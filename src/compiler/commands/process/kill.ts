import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Argument, CommandDefinition } from '../command';

const NAMES = 'HUP INT QUIT ABRT KILL USR1 SEGV USR2 PIPE ALRM TERM CONT STOP WINCH'.split(' ');
const NUMBERS = ['0', '1', '2', '3', '6', '9', '10', '11', '12', '13', '14', '15', '18', '19', '28'];

/** Refuses a signal, known at translation time, that the runtime cannot send. */
export function checkSignal(signal: string | undefined, argument: Argument): void {
  if (signal === undefined || NUMBERS.includes(signal) || NAMES.includes(signal.toUpperCase().replace(/^SIG/, ''))) {
    return;
  }
  throw new Refusal('unsupported-flag', `The signal or flag ${argument.literal} is not translated.`, argument.place);
}

export const kill: CommandDefinition = {
  names: ['kill'],
  builtin: true,
  flags: [{ names: ['-s', '-n'], value: 'required' }],
  remarks: `Also \`-SIGNAL\`, by number or name: ${NAMES.join(', ')}. On Windows a process is ended outright, with its children.`,
  lower({ args }) {
    const [first, second] = args;
    if (first?.literal === '-s' || first?.literal === '-n') checkSignal(second?.literal, second ?? first);
    else if (first?.literal?.startsWith('-') && first.literal !== '--') checkSignal(first.literal.slice(1), first);
    return [ps.call('Send-Signal', ...args.map((arg) => arg.value))];
  },
};
