export type Expression = 
/** Any text. A byte that is not UTF-8 is the lone surrogate U+DC00 + byte. */
{
    readonly kind: 'text';
    readonly value: string;
}
/** Text with values in it: "a $b". */
 | {
    readonly kind: 'template';
    readonly parts: readonly (string | Expression)[];
} | {
    readonly kind: 'number';
    readonly value: number | bigint;
} | {
    readonly kind: 'variable';
    readonly name: string;
    readonly scope?: 'script' | 'env';
} | {
    readonly kind: 'type';
    readonly name: string;
} | {
    readonly kind: 'cast';
    readonly type: string;
    readonly operand: Expression;
} | {
    readonly kind: 'unary';
    readonly operator: UnaryOperator;
    readonly operand: Expression;
} | {
    readonly kind: 'step';
    readonly operator: '++' | '--';
    readonly prefix: boolean;
    readonly operand: Expression;
} | {
    readonly kind: 'binary';
    readonly operator: BinaryOperator;
    readonly left: Expression;
    readonly right: Expression;
}
/** A property, or with `args` a method call. Static when the target is a type. */
 | {
    readonly kind: 'member';
    readonly target: Expression;
    readonly name: string;
    readonly args?: readonly Expression[];
} | {
    readonly kind: 'index';
    readonly target: Expression;
    readonly index: Expression;
}
/** a, b: nested lists stay nested. */
 | {
    readonly kind: 'list';
    readonly items: readonly Expression[];
}
/** @(a; b): the items' own items, in one flat array. */
 | {
    readonly kind: 'collect';
    readonly items: readonly Statement[];
}
/** $(a; b) */
 | {
    readonly kind: 'subexpression';
    readonly body: readonly Statement[];
} | {
    readonly kind: 'table';
    readonly entries: readonly (readonly [key: string, value: Expression])[];
} | {
    readonly kind: 'block';
    readonly body: readonly Statement[];
    readonly parameters?: readonly string[];
} | {
    readonly kind: 'choice';
    readonly test: Expression;
    readonly yes: Expression;
    readonly no: Expression;
}
/** PowerShell that a handler wrote, which can stand as an argument. `uses` is not printed: it shows a pass over the tree what the code was made from. */
 | {
    readonly kind: 'written';
    readonly code: string;
    readonly uses?: Expression;
} | Assignment | Command;
export type UnaryOperator = '-not' | '-bnot' | '-' | '-join';
export type BinaryOperator = `${'+' | '-' | '*' | '/' | '%' | '..'}` | `-${'and' | 'or' | 'xor' | 'band' | 'bor' | 'bxor' | 'shl' | 'shr' | 'f' | 'join' | 'is' | 'isnot' | 'as'}` | `-${'' | 'c'}${'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge' | 'in' | 'notin' | 'contains' | 'notcontains'}` | `-${'' | 'c'}${'match' | 'notmatch' | 'like' | 'notlike' | 'replace' | 'split'}`;
export interface Assignment {
    readonly kind: 'assign';
    readonly target: Expression;
    readonly operator: '=' | '+=' | '-=' | '*=' | '/=' | '%=';
    readonly value: Expression;
}
/** A call to a helper or a function; with an expression for a name, `& name` or `. name`. */
export interface Command {
    readonly kind: 'command';
    readonly name: string | Expression;
    readonly dotted?: boolean;
    readonly args: readonly CommandArgument[];
    /** The arguments before which the source has a line break, by index. */
    readonly breaks?: readonly number[];
}
export type CommandArgument = Expression
/** -Name, or -Name value. */
 | {
    readonly kind: 'parameter';
    readonly name: string;
    readonly value?: Expression;
} | {
    readonly kind: 'splat';
    readonly name: string;
};
export type Statement = StatementBody & {
    /** The source line that this was made from; without it, that of the statement around it. */
    readonly line?: number;
    /** A comment for the end of the statement's line, without its `#`. */
    readonly remark?: string;
};
export interface Branch {
    readonly test: Expression;
    readonly body: readonly Statement[];
    /** Comment lines above the branch, without their `#`. */
    readonly comments?: readonly string[];
    readonly line?: number;
}
type Body = readonly Statement[];
type StatementBody = Expression | {
    readonly kind: 'if';
    readonly branches: readonly Branch[];
    readonly otherwise?: Body;
} | {
    readonly kind: 'while';
    readonly label?: string;
    readonly test: Expression;
    readonly body: Body;
} | {
    readonly kind: 'do';
    readonly label?: string;
    readonly body: Body;
    readonly test: Expression;
} | {
    readonly kind: 'for';
    readonly label?: string;
    readonly start?: Expression;
    readonly test?: Expression;
    readonly step?: Expression;
    readonly body: Body;
} | {
    readonly kind: 'foreach';
    readonly label?: string;
    readonly variable: Expression;
    readonly items: Expression;
    readonly body: Body;
} | {
    readonly kind: 'switch';
    readonly flags: readonly ('CaseSensitive' | 'Regex' | 'Wildcard')[];
    readonly subject: Expression;
    readonly branches: readonly Branch[];
    readonly otherwise?: Body;
} | {
    readonly kind: 'function';
    readonly name: string;
    readonly scope?: 'script';
    readonly parameters?: readonly string[];
    readonly body: Body;
} | {
    readonly kind: 'try';
    readonly body: Body;
    readonly catch?: Body;
    readonly finally?: Body;
} | {
    readonly kind: 'return';
    readonly value?: Expression;
} | {
    readonly kind: 'break' | 'continue';
    readonly label?: string;
}
/** What follows the `#`. */
 | {
    readonly kind: 'comment';
    readonly text: string;
} | {
    readonly kind: 'blank';
}
/** A line of PowerShell that a person wrote, in a directive or a handler. Never built from script text. */
 | {
    readonly kind: 'verbatim';
    readonly code: string;
};
export {};
