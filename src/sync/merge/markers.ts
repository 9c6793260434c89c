// Two branches that change one script always conflict in its sibling's header, even where the script merges cleanly.

/** The two versions of a file with git's conflict markers, or undefined if it has none. */
export function splitAtMarkers(lines: readonly string[]): [ours: string[], theirs: string[]] | undefined {
  const ours: string[] = [];
  const theirs: string[] = [];
  let section: 'both' | 'ours' | 'base' | 'theirs' = 'both';
  let found = false;
  for (const line of lines) {
    if (section === 'both' && line.startsWith('<<<<<<< ')) section = 'ours';
    else if (section === 'ours' && line.startsWith('|||||||')) section = 'base';
    else if ((section === 'ours' || section === 'base') && line === '=======') section = 'theirs';
    else if (section === 'theirs' && line.startsWith('>>>>>>> ')) {
      section = 'both';
      found = true;
    } else {
      if (section === 'both' || section === 'ours') ours.push(line);
      if (section === 'both' || section === 'theirs') theirs.push(line);
    }
  }
  return found && section === 'both' ? [ours, theirs] : undefined;
}
