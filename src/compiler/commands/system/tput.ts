import { Refusal } from '../../findings/refusal';
import type { CommandDefinition, Flag } from '../command';
import { callHelper, parseFlags } from '../flags';

const FLAGS: readonly Flag[] = [{ names: ['-T'], parameter: 'Terminal', value: 'required' }];

export const CAPABILITIES = `bel blink bold civis clear cnorm colors cols cr cub cub1 cud cud1 cuf cuf1 cup cuu cuu1 dim
  dl1 ed el el1 home hpa invis lines op rc rev ritm rmam rmcup rmso rmul sc setab setaf sgr0 sitm smam smcup smso
  smul`.split(/\s+/);

const TERMINALS =
  'TERM may be unset, `dumb` or `unknown`; any other terminal is taken for an xterm. ' +
  'On Windows an unset TERM is `xterm-256color`.';

export const tput: CommandDefinition = {
  names: ['tput'],
  flags: FLAGS,
  remarks: `${TERMINALS} Capabilities: ${CAPABILITIES.join(', ')}.`,
  stage: 'brief',
  helper: 'Write-Capability',
  lower(call) {
    const parsed = parseFlags(call, FLAGS);
    const unknown = parsed.operands.find(
      ({ literal }) => literal && /\D/.test(literal) && !CAPABILITIES.includes(literal),
    );
    if (unknown) throw new Refusal('unsupported-usage', `tput ${unknown.literal} is not translated.`, unknown.place);
    return [callHelper('Write-Capability', parsed)];
  },
};

export const clear: CommandDefinition = {
  names: ['clear'],
  flags: [{ names: ['-x'], parameter: 'KeepHistory' }],
  remarks: TERMINALS,
  stage: 'brief',
  helper: 'Clear-Terminal',
};
