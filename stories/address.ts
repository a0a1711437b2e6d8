const pages = import.meta.glob<string>('./**/*.mdx', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const storyFiles = import.meta.glob<string>('./**/*.stories.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The Storybook address of the page that shows a file of docs/. */
export function addressOf(file: string): string {
  const [path = '', page = ''] =
    Object.entries(pages).find(([, mdx]) => mdx.includes(`docs/${file}?raw`)) ?? [];
  const titled = storyFiles[path.replace('.mdx', '.stories.tsx')] ?? page;
  const [, title] = /title(?:=|: )["']([^"']+)/.exec(titled) ?? [];
  if (!title) throw new Error(`No page shows docs/${file}.`);
  return `?path=/docs/${title.toLowerCase().replace(/\W+/g, '-')}--docs`;
}
