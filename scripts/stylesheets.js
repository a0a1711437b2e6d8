import { compile, Polyfills } from '@tailwindcss/node';
import { Features, transform } from 'lightningcss';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FAMILIES } from './families.js';

const source = fileURLToPath(new URL('../src', import.meta.url));

const run = (css, options) =>
  transform({ filename: 'styles.css', code: Buffer.from(css), ...options }).code.toString();

const ORDER = '@layer theme,base,components,utilities;';
const IMPORT = /@import '\.\/(.+)' layer\(components\);/g;

const readIndex = () => readFileSync(`${source}/styles.css`, 'utf8');

/** The rules of the `components` layer, with their nesting flattened so that every selector stands whole. */
async function compileRules(index) {
  const compiler = await compile(index, {
    base: source,
    polyfills: Polyfills.None,
    onDependency() {},
  });
  const css = run(compiler.build([]), { include: Features.Nesting, minify: true });
  const [borrowed] = css.match(/--tw-[\w-]+/) ?? [];
  if (borrowed) {
    throw new Error(
      `An applied utility needs ${borrowed}, which is not ours. Write it as plain CSS.`,
    );
  }
  // The minifier folds the layer order into the first layer's place, which loses `utilities`.
  return css.slice(css.search(/@layer components[.{]/)).replace(/@layer utilities;$/, '');
}

/** styles.css. */
export async function compileLayered() {
  return `${ORDER}${await compileRules(readIndex())}\n`;
}

/** Inherited, these give each slider's parts styles of their own, which a browser cannot share. */
const POSITIONS = [
  'thumb-position',
  'thumb-x',
  'thumb-y',
  'fill-start',
  'fill-end',
  'pointer-position',
]
  .map((name) => `@property --detent-${name}{syntax:"*";inherits:false}`)
  .join('');

/**
 * One family's share of styles.css. Families have source files in common, and a second copy of one
 * must not override what came between. So each file has a layer, and every family gives their order.
 */
export async function compileFamily(family) {
  const index = readIndex();
  const layerOf = (file) => basename(file, '.css');
  const layers = [...index.matchAll(IMPORT)].map(([, file]) => layerOf(file));
  const isNeeded = (file) => FAMILIES[family].some((path) => file.startsWith(path));
  const rules = await compileRules(
    index.replace(IMPORT, (_, file) =>
      isNeeded(file) ? `@import './${file}' layer(components.detent.${layerOf(file)});` : '',
    ),
  );
  const positions = isNeeded('control/') ? POSITIONS : '';
  return `${ORDER}@layer components.detent{@layer ${layers};}${rules}${positions}\n`;
}

/** The text of styles.css, as `whole`, and of each family's stylesheet. */
export async function compileStylesheets() {
  const sheets = { whole: await compileLayered() };
  for (const family of Object.keys(FAMILIES)) sheets[family] = await compileFamily(family);
  return sheets;
}

/**
 * The same rules outside any layer, each with the specificity of two element names: more than a
 * reset's, and less than any class of the user's.
 */
export function unlayer(layered) {
  const html = { type: 'type', name: 'html' };
  const twoElements = {
    type: 'pseudo-class',
    kind: 'not',
    selectors: [[html, { type: 'combinator', value: 'descendant' }, html]],
  };
  const rules = layered.slice(layered.indexOf('{') + 1, layered.lastIndexOf('}'));
  return run(rules, {
    minify: true,
    visitor: {
      Selector(selector) {
        if (selector[0].kind === 'host') return;
        const pseudo = selector.filter((part) => part.type === 'pseudo-element');
        const subject = selector.filter((part) => part.type !== 'pseudo-element');
        return [
          { type: 'pseudo-class', kind: 'where', selectors: [subject] },
          twoElements,
          ...pseudo,
        ];
      },
    },
  });
}
