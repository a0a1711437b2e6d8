import { compile, Polyfills } from '@tailwindcss/node';
import { Features, transform } from 'lightningcss';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../src', import.meta.url));

const run = (css, options) =>
  transform({ filename: 'styles.css', code: Buffer.from(css), ...options }).code.toString();

/** styles.css, with its nesting flattened so that every selector stands whole. */
export async function compileLayered() {
  const compiler = await compile(readFileSync(`${source}/styles.css`, 'utf8'), {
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
  const rules = css.slice(css.indexOf('@layer components{')).replace(/@layer utilities;$/, '');
  return `@layer theme,base,components,utilities;${rules}\n`;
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
        if (selector[0].kind === 'host' || selector[0].name === 'host-context') return;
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
