import type { CompilerCode } from './codes';
import type { Place } from './finding';

/**
 * Thrown where a construct has no exact translation. The command around it becomes a finding and a stop.
 * Without a place, the whole command is underlined.
 */
export class Refusal extends Error {
  constructor(
    readonly code: CompilerCode,
    message: string,
    readonly place?: Place,
    readonly fix?: string,
  ) {
    super(message);
  }
}
