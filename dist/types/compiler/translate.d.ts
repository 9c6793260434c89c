import type { Hooks } from './lower/hooks';
import type { TranslateOptions, Translation } from './options';
/** Compiles a bash script to PowerShell. Whatever the script holds, it reports and does not throw. */
export declare function translate(script: string, options?: TranslateOptions): Translation;
/** With `hooks`, whatever they throw reaches the caller. */
export declare function translateWith(script: string, options: TranslateOptions, hooks?: Hooks): Translation;
/** The file of helpers that scripts translated with `sharedRuntime` load. */
export declare const sharedRuntimeCode: (options?: TranslateOptions) => string;
