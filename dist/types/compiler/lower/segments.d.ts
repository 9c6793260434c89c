import type { Expression } from '../powershell/tree';
export type Segment = {
    readonly kind: 'text';
    readonly text: string;
    readonly quoted: boolean;
}
/** A string. It is `whole` when splitting and globbing cannot change it. */
 | {
    readonly kind: 'value';
    readonly value: Expression;
    readonly quoted: boolean;
    readonly whole?: boolean;
}
/** The strings of `$@` or `${name[@]}`; with `star`, IFS joins them where they become one string. */
 | {
    readonly kind: 'list';
    readonly value: Expression;
    readonly quoted: boolean;
    readonly star?: boolean;
}
/** `${name:+word}` and its like, where the two sides are quoted differently or one is a list. */
 | {
    readonly kind: 'either';
    readonly test: Expression;
    readonly yes: readonly Segment[];
    readonly no: readonly Segment[];
};
export type PlainSegment = Exclude<Segment, {
    kind: 'either';
}>;
