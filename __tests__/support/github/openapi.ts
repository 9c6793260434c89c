// Routes and validates requests by GitHub's own description of its REST API.
import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';

const file = path.resolve(__dirname, '../../../node_modules/@octokit/openapi/generated/api.github.com.json');
const description = JSON.parse(fs.readFileSync(file, 'utf8'));
const options = { strict: false, validateFormats: false };
const forBodies = new Ajv(options);
const forParameters = new Ajv({ ...options, coerceTypes: true });

/** Replaces references by what they name, and forbids members that the description does not list. */
function resolve(node) {
  if (Array.isArray(node)) return node.map(resolve);
  if (node === null || typeof node !== 'object') return node;
  if (node.$ref)
    return resolve(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], description),
    );
  const copy = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, resolve(value)]));
  return copy.type === 'object' && copy.properties ? { additionalProperties: false, ...copy } : copy;
}

function compile(template, method, operation) {
  const parameters = resolve(operation.parameters ?? []);
  const body = operation.requestBody?.content['application/json'].schema;
  return {
    name: operation.operationId,
    method: method.toUpperCase(),
    pattern: new RegExp(`^${template.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
    status: Number(Object.keys(operation.responses)[0]),
    checkParameters: forParameters.compile({
      type: 'object',
      properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
      required: parameters.filter(({ required }) => required).map(({ name }) => name),
      additionalProperties: false,
    }),
    checkBody: forBodies.compile(body ? resolve(body) : { type: 'null' }),
  };
}

/** Gives a function from a request to its operation, for the named operations. It throws on an invalid request. */
export function router(names) {
  const routes = Object.entries(description.paths).flatMap(([template, methods]) =>
    Object.entries(methods)
      .filter(([, operation]) => names.includes(operation.operationId))
      .map(([method, operation]) => compile(template, method, operation)),
  );
  return (method, pathname, query, body) => {
    const route = routes.find((candidate) => candidate.method === method && candidate.pattern.test(pathname));
    if (!route) throw new Error(`No such operation: ${method} ${pathname}`);
    const parameters = { ...Object.fromEntries(query), ...route.pattern.exec(pathname).groups };
    if (!route.checkParameters(parameters) || !route.checkBody(body)) {
      const errors = route.checkParameters.errors ?? route.checkBody.errors;
      throw new Error(`Invalid request for ${route.name}: ${forBodies.errorsText(errors)}`);
    }
    return { name: route.name, status: route.status, parameters };
  };
}
