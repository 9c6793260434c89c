import type { CommandDefinition } from '../command';

export const chmod: CommandDefinition = {
  names: ['chmod'],
  flags: [
    { names: ['-R', '--recursive'], parameter: 'Recursive' },
    { names: ['-f', '--silent', '--quiet'], parameter: 'Silent' },
    { names: ['-r'], parameter: 'NoRead' },
    { names: ['-w'], parameter: 'NoWrite' },
    { names: ['-x'], parameter: 'NoExecute' },
  ],
  remarks:
    "On Windows the owner's `w` is the read-only mark, and access lists do not change. The other bits are remembered until PowerShell exits, for `-x`, `stat`, `ls` and `find`.",
  helper: 'Set-Permission',
};
