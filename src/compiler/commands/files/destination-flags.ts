import type { Flag } from '../command';

/** The flags that cp, mv, ln and install share. */
export const DESTINATION_FLAGS: readonly Flag[] = [
  { names: ['-t', '--target-directory'], parameter: 'TargetDirectory', value: 'required' },
  { names: ['-T', '--no-target-directory'], parameter: 'NoTargetDirectory' },
  { names: ['-v', '--verbose'], parameter: 'Verbose' },
];
