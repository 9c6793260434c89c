import type { Place } from './findings/finding';
import { FindingLog } from './findings/log';
import type { TranslateOptions, Translation } from './options';
export declare const SKIPPED: Translation;
/** A command whose findings with these codes are not reported. */
export type Ignored = Place & {
    readonly codes: readonly string[];
};
/** The script without its byte-order mark. */
export declare function checkCall(name: string, script: string, options: TranslateOptions): string;
/** The result for a script on which the front end threw. */
export declare function failed(source: string, error: unknown): Translation;
export declare function finished({ code, lineMap }: Pick<Translation, 'code' | 'lineMap'>, log: FindingLog, ignored: readonly Ignored[], options: TranslateOptions): Translation;
