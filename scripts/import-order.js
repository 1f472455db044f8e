// A rule for oxlint. Plain JavaScript, because Node 20 loads it as it stands.
import { dirname, relative, resolve, sep } from 'node:path';

/**
 * For each folder of `src`, its parts in order. A part may import only those on earlier lines.
 * @type {Record<string, string[][]>}
 */
const ORDER = {
  '': [['core'], ['worker', 'ui', 'cli'], ['state'], ['figures'], ['views'], ['app']],
  core: [['text'], ['optimize'], ['model'], ['decode']],
  'core/decode': [
    ['language'],
    ['message'],
    ['search'],
    ['ciphers'],
    ['sampler'],
    ['solver'],
    ['worksheet'],
  ],
  'core/model': [
    ['table'],
    ['terms'],
    ['fit'],
    ['validation'],
    ['shape', 'prediction'],
    ['export', 'curve'],
    ['examples'],
    ['problems'],
  ],
  views: [['decode', 'ridge', 'optimizers', 'learn', 'embed']],
};

/**
 * Imports that the order alone would allow.
 * @type {[from: RegExp, to: RegExp, reason: string][]}
 */
const FORBIDDEN = [
  [/^/, /^cli\//, 'The app does not import the command.'],
  [/^(worker|state)\//, /^ui\//, 'Only figures, views and the app draw.'],
  [/^ui\//, /^core\/(?!text\/csv)/, 'ui knows nothing of core, but for how to write CSV.'],
  [/^core\/decode\/language\//, /^core\/model\//, 'A language knows nothing of tables.'],
];

/** @type {(from: string, to: string) => string | undefined} */
function faultOf(from, to) {
  const [importer, imported] = [from.split('/'), to.split('/')];
  const depth = importer.findIndex((part, i) => part !== imported[i]);
  const folder = importer.slice(0, depth).join('/');
  const [own, other] = [importer, imported].map((path) =>
    ORDER[folder]?.findIndex((line) => line.includes(path[depth])),
  );
  const isInPart = depth < importer.length - 1;
  if (own === -1 && isInPart)
    return `Give ${importer[depth]} its place in scripts/import-order.js.`;
  if (other >= 0 && other >= own) return `${importer[depth]} may not import ${imported[depth]}.`;
  return FORBIDDEN.find(([a, b]) => a.test(from) && b.test(to) && !b.test(from))?.[2];
}

/** @type {(path: string) => string} */
const inSource = (path) =>
  relative(resolve(import.meta.dirname, '../src'), path).replaceAll(sep, '/');

/** @typedef {{ source?: { value?: unknown } | null }} Import */

const importOrder = {
  /** @param {{ filename: string, report(fault: { node: Import, message: string }): void }} context */
  create(context) {
    /** @type {(node: Import) => void} */
    const check = (node) => {
      const path = node.source?.value;
      if (typeof path !== 'string' || !path.startsWith('.')) return;
      const target = resolve(dirname(context.filename), path);
      const message = faultOf(inSource(context.filename), inSource(target));
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default { meta: { name: 'ridgewalk' }, rules: { 'import-order': importOrder } };
