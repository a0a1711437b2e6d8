import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Writes `llms.txt`, an index of the manual for coding assistants, from the README's table. */
export function llmsText(): Plugin {
  return {
    name: 'llms-text',
    generateBundle() {
      const { description } = JSON.parse(readFileSync('package.json', 'utf8'));
      const rows = readFileSync('README.md', 'utf8').matchAll(
        /^\| (\[.*?\]\(docs\/[\w-]+\.md\)) +\| (.*?) +\|$/gm,
      );
      const source = [
        '# Detent',
        `> ${description}.`,
        'The package is `detent-ui`. These pages are also in `node_modules/detent-ui/docs`.',
        '## Manual',
        Array.from(rows, ([, link, topic]) => `- ${link}: ${topic}\n`).join(''),
      ].join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'llms.txt', source });
      // Not by `staticDirs`, which would also answer the dev server's imports of these pages.
      for (const file of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
        const fileName = `docs/${file}`;
        this.emitFile({ type: 'asset', fileName, source: readFileSync(fileName) });
      }
    },
  };
}
