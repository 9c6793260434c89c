/** A fault in the command line, the configuration or the surroundings. Its message is all that the user needs. */
export class UserError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
