import type { CommandDefinition } from '../command';

export const du: CommandDefinition = {
  names: ['du'],
  flags: [
    { names: ['-s', '--summarize'], parameter: 'Summary' },
    { names: ['-a', '--all'], parameter: 'All' },
    { names: ['-c', '--total'], parameter: 'Total' },
    { names: ['-d', '--max-depth'], parameter: 'MaxDepth', value: 'required' },
    { names: ['-h', '--human-readable'], parameter: 'Human', overrides: ['Megabytes'] },
    { names: ['-k'], overrides: ['Human', 'Megabytes'] },
    { names: ['-m'], parameter: 'Megabytes', overrides: ['Human'] },
    { names: ['-b', '--bytes'], parameter: 'Bytes', overrides: ['Human', 'Megabytes'] },
    { names: ['--apparent-size'], parameter: 'Apparent' },
  ],
  remarks: 'On Windows a file takes its length rounded up to 4 KiB, and a folder takes nothing.',
  helper: 'Write-DiskUsage',
};
