import type { FileReport } from './report';

export function jsonReport(reports: readonly FileReport[]): string {
  const files = reports.map(({ source, target, status, findings }) => ({ source, target, status, findings }));
  return `${JSON.stringify({ files }, null, 2)}\n`;
}
