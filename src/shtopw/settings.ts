// A caller's options and handlers, checked and laid over the defaults.
import { defaultHandlers, defaultOptions, defaultSymbol, isDefault, NODE_TYPES } from './defaults';
import type { CustomHandlers, Handlers, Options } from './types';

const TABLES: readonly string[] = ['node', 'command', 'variable'];

/** An entry that is undefined counts as absent. */
function overlay<Table extends object>(what: string, defaults: object, given: object | null | undefined): Table {
  if (given != null && typeof given !== 'object') throw new TypeError(`${what} must be an object.`);
  const entries = Reflect.ownKeys(given ?? {}).map((key) => [key, Reflect.get(given ?? {}, key)] as const);
  return { ...defaults, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) } as Table;
}

export function resolveOptions(given: Partial<Options> | null | undefined): Options {
  const options = overlay<Options>('The options', defaultOptions, given);
  for (const name of ['shebang', 'EOL', 'indent'] as const) {
    if (typeof options[name] !== 'string') throw new TypeError(`The option ${name} must be a string.`);
  }
  if (!/^(?:\r?\n|\r)$/.test(options.EOL)) throw new TypeError('The option EOL must be a line ending.');
  if (options.mode !== 'posix' && options.mode !== 'bash')
    throw new TypeError(`The option mode is "${options.mode}", and must be posix or bash.`);
  return options;
}

export function resolveHandlers(given: CustomHandlers | null | undefined): Handlers {
  const custom = overlay<CustomHandlers>('The handlers', {}, given);
  const stray = Object.keys(custom).find((name) => !TABLES.includes(name));
  if (stray) throw new TypeError(`handlers.${stray} is no table of handlers. They are ${TABLES.join(', ')}.`);
  const handlers: Handlers = {
    node: overlay('handlers.node', defaultHandlers.node, custom.node),
    command: overlay('handlers.command', defaultHandlers.command, custom.command),
    variable: overlay('handlers.variable', defaultHandlers.variable, custom.variable),
  };
  const unknown = Object.keys(handlers.node).find((type) => !NODE_TYPES.some((known) => known === type));
  if (unknown)
    throw new TypeError(`handlers.node.${unknown} is for no type of node. They are ${NODE_TYPES.join(', ')}.`);
  for (const [name, table] of Object.entries(handlers)) {
    for (const key of Reflect.ownKeys(table)) {
      const entry: unknown = table[key];
      if (typeof entry === 'function' || (name !== 'node' && typeof entry === 'string' && entry.trim())) continue;
      const expected = name === 'node' ? 'a function' : 'a function, or a string that is not blank';
      throw new TypeError(`handlers.${name}[${String(key)}] must be ${expected}.`);
    }
  }
  return handlers;
}

/** The caller's handler for a name, or nothing if the default applies. */
export function customEntry<Entry>(
  table: Record<string | symbol, Entry>,
  name: string,
  fallback = true,
): Entry | undefined {
  const entry = Object.hasOwn(table, name) ? table[name] : fallback ? table[defaultSymbol] : undefined;
  return isDefault(entry) ? undefined : entry;
}

export const hasCustomEntries = (handlers: Handlers): boolean =>
  Object.values(handlers).some((table) => Reflect.ownKeys(table).some((key) => !isDefault(table[key])));
