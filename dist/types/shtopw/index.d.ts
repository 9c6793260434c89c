import type * as types from './types';
/** Throws a `SyntaxError` for a script that does not parse. What is not translated stops the result when it is reached. */
declare function shtopw(source: string, options?: Partial<types.Options> | null, handlers?: types.CustomHandlers | null): string;
declare namespace shtopw {
    const defaultOptions: types.Options;
    const defaultHandlers: types.DefaultHandlers;
    /** The key of a table's fallback. */
    const defaultSymbol: unique symbol;
    type Options = Partial<types.Options>;
    type Handlers = types.CustomHandlers;
    type Context = types.Context;
    type Node = types.Node;
    type Nodes = types.Nodes;
}
export = shtopw;
