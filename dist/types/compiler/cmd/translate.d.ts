import type { TranslateOptions, Translation } from '../options';
/** Compiles a .cmd or .bat file to PowerShell. Whatever the script holds, it reports and does not throw. */
export declare function translateCmd(script: string, options?: TranslateOptions): Translation;
