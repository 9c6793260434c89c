// The bare repository behind the stand-in, and what people do to it.
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const PERSON = {
  PATH: process.env.PATH,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Person',
  GIT_AUTHOR_EMAIL: 'person@example.com',
  GIT_COMMITTER_NAME: 'Person',
  GIT_COMMITTER_EMAIL: 'person@example.com',
};

export class Repository {
  constructor(readonly folder) {
    fs.mkdirSync(folder, { recursive: true });
    this.git(['init', '--bare', '--template=', '--initial-branch=main']);
    const config = '[http]\nreceivepack = true\n[uploadpack]\nallowFilter = true\nallowAnySHA1InWant = true\n';
    fs.appendFileSync(path.join(folder, 'config'), `${config}[receive]\nautogc = false\n`);
  }

  raw(args, input = '', env = {}) {
    return execFileSync('git', args, {
      cwd: this.folder,
      input,
      env: { ...PERSON, ...env },
      stdio: 'pipe',
      maxBuffer: 1e8,
    });
  }

  git(args, input = '', env = {}) {
    return this.raw(args, input, env).toString().trimEnd();
  }

  /** Branches are loose files here, which saves the tests a process for each look. */
  tip(branch) {
    const file = path.join(this.folder, 'refs/heads', branch);
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim() : undefined;
  }

  setTip(branch, commit) {
    this.git(['update-ref', ...(commit ? [] : ['-d']), `refs/heads/${branch}`, ...(commit ? [commit] : [])]);
  }

  branches() {
    return this.git(['for-each-ref', '--format=%(refname:short)', 'refs/heads']).split('\n');
  }

  read(revision, file) {
    return this.raw(['cat-file', 'blob', `${revision}:${file}`]).toString();
  }

  /** What a pull request from `head` into `base` shows, as `A path` and the like. */
  changes(base, head) {
    const fields = this.git(['diff', '--name-status', '--no-renames', '-z', `${base}...${head}`]).split('\0');
    return fields.flatMap((status, index) => (index % 2 === 0 && status ? [`${status} ${fields[index + 1]}`] : []));
  }

  blob(content) {
    return this.git(['hash-object', '-w', '--stdin'], content);
  }

  tree(base, entries) {
    const env = { GIT_INDEX_FILE: path.join(this.folder, 'scratch-index') };
    this.git(['read-tree', base ?? '--empty'], '', env);
    const lines = entries.map(({ path, mode, sha }) => `${sha ? `${mode} ${sha}` : `0 ${'0'.repeat(40)}`}\t${path}\0`);
    this.git(['update-index', '-z', '--index-info'], lines.join(''), env);
    return this.git(['write-tree'], '', env);
  }

  commitTree(tree, parents, message, env = {}) {
    return this.git(['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])], message, env);
  }

  /** A person's commit. A file is its content, null to remove it, or `{ linkTo }`. */
  commit(branch, files, parent = this.tip(branch) ?? this.tip('main')) {
    const entries = Object.entries(files).map(([path, file]) => ({
      path,
      mode: file?.linkTo ? '120000' : '100644',
      sha: file === null ? null : this.blob(file.linkTo ?? file),
    }));
    const commit = this.commitTree(this.tree(parent, entries), parent ? [parent] : [], 'Change files');
    this.setTip(branch, commit);
    return commit;
  }

  merge(base, head, { squash = false } = {}) {
    const tree = this.git(['merge-tree', '--write-tree', base, head]);
    this.setTip(base, this.commitTree(tree, squash ? [base] : [base, head], 'Merge'));
  }

  /** Makes the server refuse every push with a message, as branch rules do. */
  refusePushes(message) {
    fs.mkdirSync(path.join(this.folder, 'hooks'), { recursive: true });
    const script = `#!/bin/sh\ncat >&2 <<'END'\n${message}\nEND\nexit 1\n`;
    fs.writeFileSync(path.join(this.folder, 'hooks/pre-receive'), script, { mode: 0o755 });
  }

  /** Answers one request of git's smart HTTP protocol. */
  async serve(request, url, pathInRepository, body) {
    const child = spawn('git', ['http-backend'], {
      env: {
        ...PERSON,
        GIT_PROJECT_ROOT: this.folder,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
        PATH_INFO: pathInRepository,
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'] ?? '',
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
      },
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    child.stdin.on('error', () => {}).end(body);
    const output = Buffer.concat(await child.stdout.toArray());
    const split = output.indexOf('\r\n\r\n');
    const lines = output.subarray(0, split).toString().split('\r\n');
    const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
    return { status: Number.parseInt(Status, 10), headers, body: output.subarray(split + 4) };
  }
}
