export { translateCmd } from './compiler/cmd/translate';
export type { Finding, Severity } from './compiler/findings/finding';
export type { TranslateOptions, Translation } from './compiler/options';
export { translate } from './compiler/translate';
