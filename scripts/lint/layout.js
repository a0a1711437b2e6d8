import path from 'node:path';
import { chainBetween, importsOf, nameOf, resolveImport, SOURCE } from './imports.js';

/** From the top down. The entry point may import everything, and nothing may import it. */
const LAYERS = [
  'index.ts',
  'components',
  'control',
  'parts',
  'engine',
  'slots',
  'theme',
  'host',
  'intl',
  'dom',
  'hooks',
  'model',
];

const layerOf = (file) => nameOf(file).split('/')[0];

function familyOf(file) {
  const [layer, folder] = nameOf(file).split('/');
  return layer === 'components' ? folder : undefined;
}

const isPublic = (file) => importsOf(path.join(SOURCE, 'index.ts')).includes(file);

/** A rule from a function that says what is wrong with one file importing another, if anything. */
const importRule = (findFault) => ({
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check({ source }) {
      if (typeof source?.value !== 'string') return;
      const target = resolveImport(context.filename, source.value);
      const message = target && findFault(context.filename, target);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
});

function upwardImport(file, target) {
  const [from, to] = [layerOf(file), layerOf(target)];
  const stranger = [from, to].find((layer) => !LAYERS.includes(layer));
  if (stranger) return `${stranger} is not one of the layers: ${LAYERS.join(', ')}.`;
  if (LAYERS.indexOf(to) >= LAYERS.indexOf(from)) return undefined;
  return `Imports point down, and ${to} is above ${from}.`;
}

function circularImport(file, target) {
  const chain = chainBetween(target, file);
  return chain && `A circle of imports: ${[file, ...chain].map(nameOf).join(' → ')}.`;
}

function privateImport(file, target) {
  const [from, to] = [familyOf(file), familyOf(target)];
  if (!from || !to || from === to || isPublic(target)) return undefined;
  return `${nameOf(target)} is private to ${to}. Use a public part, or move what is shared.`;
}

export const layout = {
  rules: {
    layers: importRule(upwardImport),
    'no-circles': importRule(circularImport),
    families: importRule(privateImport),
  },
};
