import type { CommandDefinition } from '../command';

export const yes: CommandDefinition = {
  names: ['yes'],
  flags: [],
  helper: 'Write-Repeatedly',
};
