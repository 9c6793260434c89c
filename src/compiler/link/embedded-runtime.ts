// The runtime as the build embeds it. In the CLI, cli/runtime-files.ts takes the place of this file.
import index from '../../runtime/helpers.generated.json';
import text from '../../runtime/text.generated.json';
import type { Helper } from './helper';

export const HELPERS: readonly Helper[] = index;

export const textOf = ({ start, end }: Helper): string => text.slice(start, end);
