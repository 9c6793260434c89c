import { knownStart } from '../arguments';
import type { Call, Stage } from '../command';

/** A filter, unless it names a device, which may never end. */
export function filterStage(call: Call): Stage | undefined {
  return call.args.some((arg) => /^\/dev\/(?!null$|stdin$)/.test(knownStart(arg))) ? undefined : 'filter';
}
