import {
  ArgTypes,
  Canvas,
  Controls,
  Markdown,
  Story,
  Unstyled,
} from '@storybook/addon-docs/blocks';
import * as Detent from 'detent-ui';
import { Fragment, type ReactNode } from 'react';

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
function addressOf(file: string): string {
  const [path = '', page = ''] =
    Object.entries(pages).find(([, mdx]) => mdx.includes(`docs/${file}?raw`)) ?? [];
  const titled = storyFiles[path.replace('.mdx', '.stories.tsx')] ?? page;
  const [, title] = /title(?:=|: )["']([^"']+)/.exec(titled) ?? [];
  if (!title) throw new Error(`No page shows docs/${file}.`);
  return `?path=/docs/${title.toLowerCase().replace(/\W+/g, '-')}--docs`;
}

/** A line that is a link to an example file, the screenshot, or a comment that asks for a block. */
const DIRECTIVE = /^(\[Example: .*\]\(.*\.tsx\)|!\[.*|<!-- .* -->)$/m;

interface ManualProps {
  /** The README or a page of docs/. */
  text: string;
  stories?: Record<string, object>;
}

/** Shows a page of docs/, with its examples running and its prop tables made from the types. */
export function Manual({ text, stories = {} }: ManualProps): ReactNode {
  function block(piece: string) {
    if (!DIRECTIVE.test(piece)) {
      const linked = piece.replace(
        /\]\((?:docs\/)?([\w-]+\.md)(#[\w-]+)?\)/g,
        (_, file: string, hash = '') => `](${addressOf(file)}${hash})`,
      );
      return <Markdown>{linked}</Markdown>;
    }
    if (piece.startsWith('!'))
      return (
        <Unstyled>
          <div className="showcase">
            <Story of={stories.Showcase!} />
          </div>
        </Unstyled>
      );
    const [, example] = /(\w+)\.tsx\)$/.exec(piece) ?? [];
    if (example) return <Canvas of={stories[example]!} />;

    const [kind, ...names] = piece.slice(5, -4).split(' ');
    if (kind === 'live') {
      return (
        <>
          <Canvas of={stories.Basic!} />
          <div className="live-controls">
            <Controls of={stories.Basic!} include={names} />
          </div>
        </>
      );
    }
    return names.map((name) => (
      <Fragment key={name}>
        <Markdown>{`### ${name}`}</Markdown>
        <ArgTypes of={Detent[name as keyof typeof Detent]} sort="requiredFirst" />
      </Fragment>
    ));
  }

  return text
    .split(DIRECTIVE)
    .map((piece, index) => <Fragment key={index}>{block(piece)}</Fragment>);
}
