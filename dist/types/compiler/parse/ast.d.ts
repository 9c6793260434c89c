import type { Place } from '../findings/finding';
export interface Word extends Place {
    readonly kind: 'word';
    readonly parts: readonly Part[];
    /** The word read as commands, where it is the text of `trap`, `eval` or `sh -c`. */
    readonly code?: Code;
}
export interface Code {
    readonly kind: 'code';
    readonly body: List;
    /** Values that are pasted into the text at run time. The body reads each from the variable named here. */
    readonly captures: readonly Capture[];
}
export interface Capture {
    readonly kind: 'capture';
    readonly name: string;
    readonly value: Word;
    /** The quote that is open where the value is pasted. */
    readonly quote: '' | '"' | "'";
}
export type Part = Literal | Parameter | {
    readonly kind: 'tilde';
    readonly prefix: string;
}
/** `${!prefix@}` */
 | {
    readonly kind: 'names';
    readonly prefix: string;
    readonly star: boolean;
    readonly quoted: boolean;
} | {
    readonly kind: 'output';
    readonly body: List;
    readonly quoted: boolean;
} | {
    readonly kind: 'calculation';
    readonly expression: Arithmetic;
    readonly quoted: boolean;
} | {
    readonly kind: 'process';
    readonly direction: '<' | '>';
    readonly body: List;
}
/** A whole word such as `{1..100}`, too long to spell out. */
 | {
    readonly kind: 'range';
    readonly first: number;
    readonly last: number;
} | Unsupported;
export interface Literal {
    readonly kind: 'literal';
    readonly text: string;
    readonly quoted: boolean;
}
export interface Parameter extends Place {
    readonly kind: 'parameter';
    readonly name: string;
    readonly quoted: boolean;
    /** Written without braces. */
    readonly bare?: boolean;
    readonly prefix?: '!' | '#';
    readonly subscript?: Subscript | '@' | '*';
    readonly operation?: Operation;
}
/** A key or an index: which one depends on the array. */
export interface Subscript {
    readonly kind: 'subscript';
    readonly key: Word;
    readonly index: Arithmetic;
}
export type Operation = {
    readonly kind: 'default';
    readonly operator: '-' | '=' | '+' | '?';
    readonly colon: boolean;
    readonly word: Word;
} | {
    readonly kind: 'remove';
    readonly operator: '#' | '##' | '%' | '%%';
    readonly pattern: Word;
} | {
    readonly kind: 'replace';
    readonly operator: '/' | '//' | '/#' | '/%';
    readonly pattern: Word;
    readonly word: Word;
} | {
    readonly kind: 'slice';
    readonly offset: Arithmetic;
    readonly length?: Arithmetic;
} | {
    readonly kind: 'recase';
    readonly operator: '^' | '^^' | ',' | ',,';
    readonly pattern?: Word;
} | {
    readonly kind: 'transform';
    readonly letter: string;
};
export interface Unsupported extends Place {
    readonly kind: 'unsupported';
    readonly message: string;
}
export type Arithmetic = {
    readonly kind: 'integer';
    readonly value: bigint;
} | Reference
/** An operand that expansions spell, such as `$n` or `10#$n`. */
 | {
    readonly kind: 'spelt';
    readonly word: Word;
} | {
    readonly kind: 'unary';
    readonly operator: '-' | '+' | '!' | '~';
    readonly operand: Arithmetic;
} | {
    readonly kind: 'binary';
    readonly operator: ArithmeticOperator;
    readonly left: Arithmetic;
    readonly right: Arithmetic;
} | {
    readonly kind: 'ternary';
    readonly test: Arithmetic;
    readonly yes: Arithmetic;
    readonly no: Arithmetic;
} | {
    readonly kind: 'store';
    readonly target: Reference;
    readonly value: Arithmetic;
} | {
    readonly kind: 'step';
    readonly target: Reference;
    readonly operator: '++' | '--';
    readonly prefix: boolean;
}
/** A whole expression and its text. Without `parsed`, its shape is known only at run time. */
 | {
    readonly kind: 'formula';
    readonly text: Word;
    readonly parsed?: Arithmetic;
};
export type ArithmeticOperator = `${',' | '||' | '&&' | '|' | '^' | '&' | '==' | '!=' | '<' | '<=' | '>' | '>='}` | `${'<<' | '>>' | '+' | '-' | '*' | '/' | '%' | '**'}`;
export interface Reference extends Place {
    readonly kind: 'reference';
    readonly name: string;
    readonly subscript?: Subscript;
}
export interface Assignment extends Place {
    readonly kind: 'assignment';
    readonly name: string;
    readonly subscript?: Subscript;
    readonly append: boolean;
    readonly value: Word | ArrayLiteral;
}
export interface ArrayLiteral {
    readonly kind: 'array';
    readonly elements: readonly Element[];
}
export interface Element {
    readonly kind: 'element';
    readonly subscript?: Subscript;
    readonly append?: boolean;
    readonly value: Word;
}
export interface Redirect extends Place {
    readonly kind: 'redirect';
    /** A number, `{name}`, or empty for the operator's own descriptor. */
    readonly descriptor: string;
    readonly operator: '<' | '>' | '>>' | '>|' | '<>' | '<&' | '>&' | '&>' | '&>>' | '<<' | '<<<';
    readonly target: Word;
}
export type Test = {
    readonly kind: 'check';
    readonly operator: string;
    readonly operand: Word;
    readonly reference?: Reference;
} | {
    readonly kind: 'compare';
    readonly operator: string;
    readonly left: Word;
    readonly right: Word;
} | {
    readonly kind: 'numeric';
    readonly expression: Arithmetic;
} | {
    readonly kind: 'logical';
    readonly operator: '&&' | '||';
    readonly operands: readonly Test[];
} | {
    readonly kind: 'negation';
    readonly operand: Test;
};
export interface Simple extends Place {
    readonly kind: 'simple';
    readonly assignments: readonly Assignment[];
    /** An assignment stands here only as an argument of `declare` and its like. */
    readonly words: readonly (Word | Assignment)[];
    readonly redirects: readonly Redirect[];
}
export interface Arm extends Place {
    readonly kind: 'arm';
    readonly comments: readonly string[];
    readonly patterns: readonly Word[];
    readonly body: List;
    readonly terminator: ';;' | ';&' | ';;&';
}
export interface Clause extends Place {
    readonly kind: 'clause';
    readonly test: List;
    readonly body: List;
}
export type Command = Place & (Simple | Unsupported | {
    readonly kind: 'pipeline';
    readonly stages: readonly Command[];
} | {
    readonly kind: 'not';
    readonly command: Command;
} | {
    readonly kind: 'time';
    readonly command: Command;
    readonly posix: boolean;
} | {
    readonly kind: 'chain';
    readonly operator: '&&' | '||';
    readonly left: Command;
    readonly right: Command;
} | {
    readonly kind: 'background';
    readonly command: Command;
} | {
    readonly kind: 'redirected';
    readonly command: Command;
    readonly redirects: readonly Redirect[];
} | {
    readonly kind: 'group';
    readonly body: List;
} | {
    readonly kind: 'subshell';
    readonly body: List;
} | {
    readonly kind: 'if';
    readonly clauses: readonly Clause[];
    readonly otherwise?: List;
} | {
    readonly kind: 'case';
    readonly subject: Word;
    readonly arms: readonly Arm[];
} | {
    readonly kind: 'while';
    readonly until: boolean;
    readonly test: List;
    readonly body: List;
} | {
    readonly kind: 'for';
    readonly menu: boolean;
    readonly name: string;
    readonly words: readonly Word[];
    readonly body: List;
} | {
    readonly kind: 'count';
    readonly start?: Arithmetic;
    readonly test?: Arithmetic;
    readonly step?: Arithmetic;
    readonly body: List;
} | {
    readonly kind: 'function';
    readonly name: string;
    readonly body: Command;
} | {
    readonly kind: 'test';
    readonly test: Test;
} | {
    readonly kind: 'arithmetic';
    readonly expressions: readonly Arithmetic[];
}
/** A command under `# ps1:` lines, or under `# sh2ps: skip`, which has no code. */
 | {
    readonly kind: 'replaced';
    readonly code: readonly string[];
    readonly original: Command;
});
export type CommandOf<Kind extends Command['kind']> = Extract<Command, {
    kind: Kind;
}>;
export interface Item {
    readonly kind: 'item';
    readonly command: Command;
    /** The comment at the end of its line. */
    readonly remark?: string;
}
export interface Comment extends Place {
    readonly kind: 'comment';
    /** What follows the `#`. */
    readonly text: string;
}
export type List = readonly (Item | Comment | {
    readonly kind: 'blank';
})[];
export type Node = List[number] | Command | Word | Part | Code | Capture | Subscript | Operation | Arithmetic | Assignment | ArrayLiteral | Element | Redirect | Test | Arm | Clause;
