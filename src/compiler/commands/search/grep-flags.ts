// The flags of grep, by the helper that first knows them. Each helper passes the others on to the one below it.
import type { Flag } from '../command';

/** They shape the expression. */
export const PATTERN_FLAGS: readonly Flag[] = [
  { names: ['-e', '--regexp'], parameter: 'Pattern', value: 'repeated' },
  { names: ['-f', '--file'], parameter: 'PatternFile', value: 'repeated' },
  { names: ['-G', '--basic-regexp'] },
  { names: ['-E', '--extended-regexp'], parameter: 'Extended' },
  { names: ['-F', '--fixed-strings'], parameter: 'Fixed' },
  { names: ['-P', '--perl-regexp'], parameter: 'Perl' },
  { names: ['-w', '--word-regexp'], parameter: 'Word' },
  { names: ['-x', '--line-regexp'], parameter: 'WholeLine' },
];

/** `Select-Line` */
export const SELECT_FLAGS: readonly Flag[] = [
  { names: ['-i', '-y', '--ignore-case'], parameter: 'IgnoreCase' },
  { names: ['--no-ignore-case'], overrides: ['IgnoreCase'] },
  { names: ['-v', '--invert-match'], parameter: 'Invert' },
  { names: ['-o', '--only-matching'], parameter: 'Only' },
  { names: ['-q', '--quiet', '--silent'], parameter: 'Quiet' },
  { names: ['-c', '--count'], parameter: 'Count' },
  { names: ['-l', '--files-with-matches'], parameter: 'List', overrides: ['ListOthers'] },
  { names: ['-L', '--files-without-match'], parameter: 'ListOthers', overrides: ['List'] },
  { names: ['-m', '--max-count'], parameter: 'Most', value: 'required' },
  { names: ['-H', '--with-filename'], parameter: 'WithName', overrides: ['NoName'] },
  { names: ['-h', '--no-filename'], parameter: 'NoName', overrides: ['WithName'] },
  { names: ['--label'], parameter: 'Label', value: 'required' },
  { names: ['-s', '--no-messages'], parameter: 'Silent' },
  { names: ['-a', '--text'], parameter: 'Text', overrides: ['SkipBinary', 'BinaryFiles'] },
  { names: ['-I'], parameter: 'SkipBinary', overrides: ['Text', 'BinaryFiles'] },
  { names: ['--binary-files'], parameter: 'BinaryFiles', value: 'required', overrides: ['Text', 'SkipBinary'] },
  { names: ['-z', '--null-data'], parameter: 'NullData' },
  { names: ['-Z', '--null'], parameter: 'NullName' },
  { names: ['--line-buffered'] },
  { names: ['-U', '--binary'] },
];

/** `Show-Line` */
export const DETAIL_FLAGS: readonly Flag[] = [
  { names: ['-n', '--line-number'], parameter: 'Number' },
  { names: ['-b', '--byte-offset'], parameter: 'Offset' },
  { names: ['-A', '--after-context'], parameter: 'After', value: 'required' },
  { names: ['-B', '--before-context'], parameter: 'Before', value: 'required' },
  { names: ['-C', '--context'], parameter: 'Context', value: 'required' },
  { names: ['--group-separator'], parameter: 'Separator', value: 'required', overrides: ['NoSeparator'] },
  { names: ['--no-group-separator'], parameter: 'NoSeparator' },
  { names: ['--color', '--colour'], parameter: 'When', value: 'attached' },
];

/** `Search-Tree` */
export const TREE_FLAGS: readonly Flag[] = [
  { names: ['-r', '--recursive'], parameter: 'Recurse' },
  { names: ['-R', '--dereference-recursive'], parameter: 'Follow' },
  { names: ['--include'], parameter: 'Include', value: 'repeated' },
  { names: ['--exclude'], parameter: 'Exclude', value: 'repeated' },
  { names: ['--exclude-dir'], parameter: 'ExcludeFolder', value: 'repeated' },
];

export const GREP_FLAGS = [...PATTERN_FLAGS, ...SELECT_FLAGS, ...DETAIL_FLAGS, ...TREE_FLAGS];
