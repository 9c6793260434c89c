import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { testCases } from '../support/compare';

const env = {};
let folder;
let server;

beforeAll(async () => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-'));
  const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => path.join(folder, name));
  const request = ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=127.0.0.1'];
  execFileSync('openssl', [...request, '-keyout', key, '-out', certificate], { stdio: 'pipe' });
  server = spawn(process.execPath, [path.join(__dirname, '../support/web-server.js'), key, certificate]);
  const [plain, secure, closed] = String(await once(server.stdout, 'data'))
    .trim()
    .split(' ');
  Object.assign(env, {
    WEB: `http://127.0.0.1:${plain}`,
    SECURE: `https://127.0.0.1:${secure}`,
    CLOSED: `http://127.0.0.1:${closed}`,
  });
});

afterAll(() => {
  server?.kill();
  fs.rmSync(folder, { recursive: true, force: true });
});

testCases('wget', { env });
