// Scripts for the Action's tests, and what a person does to their siblings.

export const PLAIN = '#!/bin/bash\necho hello\n';

/** A script whose third line cannot be translated. */
export const flagged = (last = 'done') =>
  `#!/bin/bash\necho start\ncoproc cat\necho one\necho two\necho three\necho ${last}\n`;

export const FIX = "Write-Text 'fixed by hand'";

/** Commits a fix for the line that a review comment is on. */
export function fixByHand({ repository }, branch, { path, line }) {
  const lines = repository.read(branch, path).split('\n');
  return repository.commit(branch, { [path]: lines.with(line - 1, FIX).join('\n') });
}

export const openPulls = (github) => github.pulls.filter(({ state }) => state === 'open');
