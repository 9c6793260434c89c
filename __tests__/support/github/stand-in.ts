// A stateful GitHub on loopback: one repository, served by git over HTTP and by the REST API, both behind a token.
import { once } from 'node:events';
import http from 'node:http';
import { router } from './openapi';
import { operations, Refused } from './operations';
import { Repository } from './repository';

export const FULL_NAME = 'Codertocat/Hello-World';
export const TOKEN = 'stand-in-token-0123456789';
export const BASIC = Buffer.from(`x-access-token:${TOKEN}`).toString('base64');
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const PERSON = { login: 'Codertocat', type: 'User' };

const API = '/api/v3';
const route = router(Object.keys(operations));

export class StandIn {
  pulls = [];
  reviews = [];
  comments = [];
  signed = new Set();
  /** Every request as `{ name, write }`; git's are `git/push` and `git/read`. */
  calls = [];
  /** Requests that GitHub's description does not allow. A run that makes one fails its test. */
  violations = [];

  user = BOT;
  permissions = { contents: 'write', 'pull-requests': 'write' };
  mayCreatePullRequests = true;
  /**
   * Sees each call first, and may be slow or return a fault: `{ status, headers, message, errors }`, or `{ drop: true }`
   * to cut the connection. With `after: true` the call takes effect all the same.
   */
  intercept = (_call) => undefined;
  lastId = 0;

  static async start(folder) {
    const github = new StandIn();
    github.repository = new Repository(folder);
    github.server = http.createServer((request, response) => github.handle(request, response));
    await once(github.server.listen(0, '127.0.0.1'), 'listening');
    github.url = `http://127.0.0.1:${github.server.address().port}`;
    github.apiUrl = github.url + API;
    return github;
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  add(list, fields) {
    list.push({ id: ++this.lastId, user: this.user, ...fields });
    return list.at(-1);
  }

  addPull({ head, base, ...fields }) {
    const number = this.pulls.length + 1;
    return this.add(this.pulls, {
      number,
      html_url: `${this.url}/${FULL_NAME}/pull/${number}`,
      state: 'open',
      merged_at: null,
      head: { ref: head, label: `Codertocat:${head}`, sha: this.repository.tip(head), repo: { full_name: FULL_NAME } },
      base: { ref: base },
      ...fields,
    });
  }

  /** Presses the merge button. The branch stays, as it does by default. */
  merge(pull, options) {
    this.followBranches();
    this.repository.merge(pull.base.ref, pull.head.ref, options);
    Object.assign(pull, { state: 'closed', merged_at: new Date().toISOString() });
  }

  /** An open pull request follows its branch, and is closed when the branch is deleted. */
  followBranches() {
    for (const pull of this.pulls.filter(({ state }) => state === 'open')) {
      const sha = this.repository.tip(pull.head.ref);
      if (sha) pull.head.sha = sha;
      else pull.state = 'closed';
    }
  }

  async handle(request, response) {
    const url = new URL(request.url, this.url);
    let reply;
    try {
      const body = Buffer.concat(await request.toArray());
      const call = url.pathname.startsWith(API) ? this.apiCall(request, url, body) : this.gitCall(request, url, body);
      this.calls.push({ name: call.name, write: call.write });
      const fault = await this.intercept(call);
      this.followBranches();
      if (!fault || fault.after) reply = await call.run();
      this.followBranches();
      if (fault?.drop) return response.destroy();
      if (fault) reply = json(fault.status, { message: fault.message ?? 'Fault', errors: fault.errors }, fault.headers);
    } catch (error) {
      if (!(error instanceof Refused)) this.violations.push(error.message);
      reply = json(error instanceof Refused ? error.status : 400, { message: error.message, errors: error.errors });
    }
    response.writeHead(reply.status, reply.headers).end(reply.body);
  }

  gitCall(request, url, body) {
    const prefix = `/${FULL_NAME}.git`;
    if (!url.pathname.startsWith(`${prefix}/`)) throw new Error(`No such repository: ${url.pathname}`);
    const credentials = request.headersDistinct.authorization ?? [];
    if (credentials.length > 1) throw new Error('Duplicate header: Authorization');
    if (credentials[0] !== `Basic ${BASIC}`) throw new Refused(401, 'Bad credentials');
    if (url.href.endsWith('git-receive-pack') && this.permissions.contents !== 'write') {
      throw new Refused(403, 'Write access to repository not granted.');
    }
    const write = url.pathname.endsWith('/git-receive-pack');
    const run = () => this.repository.serve(request, url, url.pathname.slice(prefix.length), body);
    return { name: write ? 'git/push' : 'git/read', write, run };
  }

  apiCall(request, url, raw) {
    if (request.headers.authorization !== `token ${TOKEN}`) throw new Refused(401, 'Bad credentials');
    const body = raw.length ? JSON.parse(raw) : null;
    const { name, status, parameters } = route(request.method, url.pathname.slice(API.length), url.searchParams, body);
    const write = request.method !== 'GET';
    const granted = this.permissions[name.startsWith('git/') ? 'contents' : 'pull-requests'];
    const run = () => {
      if (!granted || (write && granted !== 'write')) throw new Refused(403, 'Resource not accessible by integration');
      const result = operations[name](this, parameters, body);
      return !write && Array.isArray(result) ? page(result, url, parameters) : json(status, result);
    };
    return { name, write, body, run };
  }
}

function json(status, value, headers = {}) {
  return { status, headers: { 'content-type': 'application/json', ...headers }, body: JSON.stringify(value) };
}

function page(items, url, { page = 1, per_page = 30 }) {
  const size = Math.min(per_page, 100);
  const next = new URL(url);
  next.searchParams.set('page', page + 1);
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return json(200, items.slice((page - 1) * size, page * size), headers);
}
