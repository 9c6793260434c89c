// A case is `#### title`, a script, any `---- file NAME`, and `---- JUDGE [STATUS]` above the expected output.
// JUDGE is `wine` where Wine's cmd gives that result, and `windows` where it departs from cmd's known behaviour.
import fs from 'node:fs';
import path from 'node:path';

const text = fs.readFileSync(path.join(__dirname, 'batch.cases'), 'utf8');

export const CASES = text
  .split(/^#### /m)
  .slice(1)
  .map((block) => {
    const [first, ...others] = block.split(/^---- /m).map((part) => /^(.*?)\n(.*)$/s.exec(part).slice(1));
    const [verdict, stdout] = others.pop();
    const [judge, status = '0'] = verdict.split(' ');
    const files = Object.fromEntries(others.map(([heading, content]) => [heading.slice('file '.length), content]));
    return {
      title: first[0],
      files: { 'case.cmd': `@echo off\n${first[1]}`, ...files },
      judge,
      stdout,
      status: Number(status),
    };
  });
