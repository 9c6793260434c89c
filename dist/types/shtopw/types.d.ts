export interface Options {
    /** The first line. Empty for none. */
    shebang: string;
    EOL: string;
    /** One level of indentation. */
    indent: string;
    /** The dialect in which bash-parser reads the nodes. The translation always takes bash. */
    mode: 'posix' | 'bash';
}
export interface Position {
    /** From 1. */
    row: number;
    /** From 1. */
    col: number;
    /** From 0. */
    char: number;
}
interface Located {
    /** In `context.source`, with the end included. Absent inside a substitution. */
    loc?: {
        start: Position;
        end: Position;
    };
}
interface Runnable extends Located {
    /** After `!`. */
    bang?: boolean;
    /** Before `&`. */
    async?: boolean;
    redirections?: Nodes['Redirect'][];
}
interface Text extends Located {
    text: string;
    expansion?: Expansion[];
}
interface InWord {
    /** In the word's text. */
    loc?: {
        start: number;
        end: number;
    };
}
interface Fields {
    Script: Located & {
        commands: Statement[];
    };
    CompoundList: Runnable & {
        commands: Statement[];
    };
    Command: Runnable & {
        name?: Nodes['Word'];
        prefix?: (Nodes['AssignmentWord'] | Nodes['Redirect'])[];
        suffix?: (Nodes['Word'] | Nodes['Redirect'])[];
    };
    Pipeline: Runnable & {
        commands: Statement[];
    };
    LogicalExpression: Runnable & {
        op: 'and' | 'or';
        left: Statement;
        right: Statement;
    };
    Subshell: Runnable & {
        list: Nodes['CompoundList'];
    };
    Function: Runnable & {
        name: {
            text: string;
        };
        body: Statement;
    };
    If: Runnable & {
        clause: Nodes['CompoundList'];
        then: Nodes['CompoundList'];
        else?: Nodes['CompoundList'] | Nodes['If'];
    };
    While: Runnable & {
        clause: Nodes['CompoundList'];
        do: Nodes['CompoundList'];
    };
    Until: Fields['While'];
    For: Runnable & {
        name: {
            text: string;
        };
        wordlist?: Nodes['Word'][];
        do: Nodes['CompoundList'];
    };
    Case: Runnable & {
        clause: Nodes['Word'];
        cases?: Nodes['CaseItem'][];
    };
    CaseItem: Located & {
        pattern: Nodes['Word'][];
        body?: Nodes['CompoundList'];
    };
    Word: Text;
    AssignmentWord: Text;
    Redirect: Located & {
        op: {
            text: string;
            type: string;
        };
        file: Nodes['Word'];
        numberIo?: {
            text: string;
        };
    };
    ParameterExpansion: InWord & {
        parameter: string | number;
        kind?: string;
        op?: string;
        word?: Nodes['Word'];
    };
    CommandExpansion: InWord & {
        command: string;
        commandAST: Nodes['Script'];
    };
    ArithmeticExpansion: InWord & {
        expression: string;
        arithmeticAST: unknown;
    };
}
export type NodeType = keyof Fields;
export type Nodes = {
    [Type in NodeType]: Fields[Type] & {
        type: Type;
    };
};
export type Node = Nodes[NodeType];
export type Expansion = Nodes['ParameterExpansion' | 'CommandExpansion' | 'ArithmeticExpansion'];
export type Statement = Nodes['CompoundList' | 'Command' | 'Pipeline' | 'LogicalExpression' | 'Subshell' | 'Function' | 'If' | 'While' | 'Until' | 'For' | 'Case'];
export type NamedCommand = Nodes['Command'] & {
    name: Nodes['Word'];
};
export interface Context {
    readonly source: string;
    readonly options: Options;
    /** The caller's handlers over the defaults. */
    readonly handlers: Handlers;
    /** Reading it throws a `SyntaxError` if bash-parser cannot read the whole script correctly. */
    readonly root: Nodes['Script'];
    /** The nearest Script: that of a command substitution, or `root`. */
    readonly ast: Nodes['Script'];
    /** The indentation of the node's depth. What a handler returns is indented without it. */
    readonly indent: string;
}
export type Handler<Given = Node, Result = string | readonly string[]> = (node: Given, context: Context) => Result;
export type CommandHandler = string | Handler<NamedCommand>;
export type VariableHandler = string | Handler<Nodes['ParameterExpansion']>;
/** The only symbol that counts as a key is `defaultSymbol`. */
export interface Handlers {
    node: {
        [Type in NodeType]: Handler<Nodes[Type]>;
    } & Record<symbol, Handler>;
    command: Record<string | symbol, CommandHandler>;
    variable: Record<string | symbol, VariableHandler>;
}
export interface CustomHandlers {
    node?: Partial<Handlers['node']>;
    command?: Partial<Handlers['command']>;
    variable?: Partial<Handlers['variable']>;
}
export interface DefaultHandlers {
    node: Record<NodeType | symbol, Handler<Node, string[]>>;
    command: Record<string | symbol, Handler<Nodes['Command'], string[]>>;
    variable: Record<string | symbol, Handler<Nodes['ParameterExpansion'], string>>;
}
export {};
