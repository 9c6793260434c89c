// A web server on the loopback address, in a process of its own because the tests wait for scripts synchronously.
// Arguments: a key and a certificate. Prints its HTTP port, its HTTPS port and a port on which nothing listens.
const fs = require('node:fs');
const http = require('node:http');
const https = require('node:https');
const { once } = require('node:events');

const FILE = Buffer.from(Array.from({ length: 1000 }, (_, at) => at % 256));
const MODIFIED = 'Thu, 02 Jan 2020 03:04:05 GMT';

async function answer(request, response) {
  const { headers, method } = request;
  const [, route, detail] = new URL(request.url, 'http://localhost').pathname.split('/');
  const send = (code, body = '', more = {}) =>
    response.writeHead(code, { 'Content-Length': body.length, ...more }).end(body);
  const start = Number(/bytes=(\d+)-/.exec(headers.range)?.[1] ?? 0);
  if (route === 'status') return send(Number(detail), 'an error page');
  if (route === 'redirect') return send(Number(detail), '', { Location: '/echo', 'Set-Cookie': 'seen=1; Path=/' });
  if (route === 'loop') return send(302, '', { Location: '/loop' });
  if (route === 'named') return send(200, 'named', { 'Content-Disposition': 'attachment; filename="../report.txt"' });
  if (route === 'whole') return send(200, FILE);
  if (route === 'silent') return undefined;
  if (route === 'private') {
    const allowed = headers.authorization === `Basic ${btoa('me:open')}`;
    return allowed ? send(200, 'welcome') : send(401, '', { 'WWW-Authenticate': 'Basic realm="test"' });
  }
  if (route === 'echo') {
    const body = Buffer.concat(await request.toArray());
    const shown = ['accept', 'x-test', 'cookie', 'content-type'].map((name) => headers[name]);
    return send(200, `${method} ${request.url} ${shown.join('|')} ${/^Wget/.test(headers['user-agent'])} ${body}\n`);
  }
  if (route === 'broken' && !start) {
    return response
      .writeHead(200, { 'Content-Length': FILE.length })
      .write(FILE.subarray(0, 400), () => request.socket.end());
  }
  if (headers['if-modified-since'] === MODIFIED) return response.writeHead(304).end();
  if (start >= FILE.length) return send(416);
  const range = start ? { 'Content-Range': `bytes ${start}-${FILE.length - 1}/${FILE.length}` } : {};
  return send(start ? 206 : 200, FILE.subarray(start), { 'Last-Modified': MODIFIED, ...range });
}

async function main() {
  const [key, cert] = process.argv.slice(2).map((file) => fs.readFileSync(file));
  const servers = [http.createServer(answer), https.createServer({ key, cert }, answer), http.createServer()];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const ports = servers.map((server) => server.address().port);
  servers[2].close(() => console.log(ports.join(' ')));
  process.stdin.on('end', () => process.exit()).resume();
}
main();
