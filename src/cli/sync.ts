// Runs a translation in one of its modes, reports it and chooses the exit status.
import { jsonReport } from '../report/json';
import { showProgress } from '../report/progress';
import { type FileReport, toReport } from '../report/report';
import { sarifReport } from '../report/sarif';
import { terminalFindings, terminalReport, wantsColour } from '../report/terminal';
import type { PlanRequest } from '../sync/plan';
import { changesFiles, type FileResult, hasFailed } from '../sync/result';
import { explicitSettings, spellFrom } from './locate';
import type { Format, Options } from './options';
import { applyStaged, type Hook, planStaged } from './staged';

const MACHINE_FORMATS: Partial<Record<Format, (reports: readonly FileReport[]) => string>> = {
  json: jsonReport,
  sarif: sarifReport,
};

export async function printTranslation(options: Options): Promise<number> {
  const { code, result } = await (await import('./print')).translateOne(options);
  const report = toReport(result, false);
  process.stdout.write(code);
  process.stderr.write(
    MACHINE_FORMATS[options.format]?.([report]) ?? terminalFindings(report, wantsColour(process.stderr)),
  );
  return hasFailed(result, options.strict) ? 1 : 0;
}

export async function syncWorkingTree(options: Options): Promise<number> {
  return finish(await (await import('./files')).syncFiles(options, requestOf(options)), options);
}

export async function syncIndex(hook: Hook, options: Options): Promise<number> {
  const request = { ...requestOf(options), settings: explicitSettings(options.config, hook.root) };
  const planned = await planStaged(hook, request);
  return finish(new Map([[hook.root, options.check ? planned : await applyStaged(hook, planned)]]), options);
}

function requestOf(options: Options): PlanRequest {
  const request = { onProgress: showProgress(() => process.stderr), overrides: options.overrides };
  if (options.force) return { ...request, prefer: 'generated' };
  return { ...request, prefer: options['keep-edits'] ? 'edited' : undefined };
}

function finish(byRoot: ReadonlyMap<string, readonly FileResult[]>, options: Options): number {
  const reports = [...byRoot].flatMap(([root, results]) => {
    const spell = spellFrom(root);
    return results.map((result) => toReport(result, options.check ?? false, spell));
  });
  const machine = MACHINE_FORMATS[options.format];
  const idleHook = (options.staged || options['pre-commit']) && reports.length === 0;
  if (machine) process.stdout.write(machine(reports));
  else if (!idleHook) process.stdout.write(terminalReport(reports, wantsColour(process.stdout)));

  const changeFails = options.check || options['pre-commit'];
  const fails = (result: FileResult) => hasFailed(result, options.strict) || (changeFails && changesFiles(result));
  return [...byRoot.values()].flat().some(fails) ? 1 : 0;
}
