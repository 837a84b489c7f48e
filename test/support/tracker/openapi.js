// GitHub's published description of its REST API, as a judge of requests and replies.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';

const file = createRequire(import.meta.url).resolve(
  '@octokit/openapi/generated/api.github.com.json',
);
const description = JSON.parse(fs.readFileSync(file, 'utf8'));
const validators = new Map();
const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false });

const follow = (node) =>
  node?.$ref
    ? follow(
        node.$ref
          .split('/')
          .slice(1)
          .reduce((at, key) => at[key], description),
      )
    : node;

/** OpenAPI 3.0 as plain JSON Schema, with its references filled in. */
function toSchema(given) {
  if (Array.isArray(given)) return given.map(toSchema);
  if (given === null || typeof given !== 'object') return given;
  const { nullable, ...node } = follow(given);
  const schema = Object.fromEntries(
    Object.entries(node).flatMap(([key, value]) =>
      key === 'example' ? [] : [[key, toSchema(value)]],
    ),
  );
  return nullable ? { anyOf: [schema, { type: 'null' }] } : schema;
}

function faultsOf(what, schema, value) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(toSchema(schema)));
  const validate = validators.get(schema);
  return validate(value) ? [] : [`${what}: ${ajv.errorsText(validate.errors)}`];
}

function operationOf(route) {
  const [method, template] = route.split(' ');
  return description.paths[template][method.toLowerCase()];
}

export function requestFaults(route, query, body) {
  const { parameters = [], requestBody } = operationOf(route);
  const ofQuery = Object.entries(query).flatMap(([name, text]) => {
    const schema = parameters
      .map(follow)
      .find((each) => each.name === name && each.in === 'query')?.schema;
    if (!schema) return `${route} takes no ${name}`;
    return faultsOf(`${route} ${name}`, schema, schema.type === 'integer' ? Number(text) : text);
  });
  const schema = requestBody?.content['application/json'].schema;
  const unknown = Object.keys(schema?.properties ? body : {}).filter(
    (key) => !schema.properties[key],
  );
  return [
    ...ofQuery,
    ...unknown.map((key) => `${route} takes no ${key}`),
    ...(schema ? faultsOf(route, schema, body) : []),
  ];
}

/** The description leaves out most refusals, so only a success must be listed. */
export function replyFaults(route, status, body) {
  const schema = follow(operationOf(route).responses[status])?.content?.['application/json']
    ?.schema;
  if (!schema) return status < 300 ? [`${route} never answers ${status}`] : [];
  return faultsOf(`the ${status} of ${route}`, schema, body);
}

/** The least value of a schema, so that replies have every required field. */
export function blank(name) {
  const least = (given) => {
    const {
      nullable,
      type,
      required = [],
      properties,
      enum: choices,
      oneOf,
      anyOf,
    } = follow(given);
    if (nullable) return null;
    if (choices ?? oneOf ?? anyOf) return choices?.[0] ?? least((oneOf ?? anyOf)[0]);
    const fields = () => Object.fromEntries(required.map((key) => [key, least(properties[key])]));
    return { string: '', integer: 0, number: 0, boolean: false, array: [] }[type] ?? fields();
  };
  return least(description.components.schemas[name]);
}
