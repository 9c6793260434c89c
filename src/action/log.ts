// The runner obeys `::command::` at the start of a line, even after blanks, and `##[command]` anywhere in one.
// File names, script text and git's output all reach the log, so everything that is logged goes through here.
import * as core from '@actions/core';

const ANNOTATORS = { error: core.error, warning: core.warning, notice: core.notice };
export type Level = keyof typeof ANNOTATORS;

function inert(text: string): string {
  return text
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/, '$1: ');
}

export function info(text: string): void {
  core.info(inert(text));
}

export function annotate(level: Level, text: string, place?: core.AnnotationProperties): void {
  ANNOTATORS[level](inert(text), place);
}

export function warn(text: string): void {
  annotate('warning', text);
}

export function fail(text: string): void {
  core.setFailed(inert(text));
}
