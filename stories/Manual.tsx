import { ArgTypes, Canvas, Markdown, Story, Unstyled } from '@storybook/addon-docs/blocks';
import * as Detent from 'detent-ui';
import { Fragment, type ReactNode } from 'react';
import { addressOf } from './address.js';
import { Knobs } from './Knobs.js';

/** A line that is a link to an example file, the screenshot, or a comment that asks for a block. */
const DIRECTIVE = /^(\[Example: .*\]\(.*\.tsx\)|!\[.*|<!-- .* -->)$/m;

/** A story with no frame around it. */
function Bare({ of }: { of: object }) {
  return (
    <Unstyled>
      <div className="showcase">
        <Story of={of} />
      </div>
    </Unstyled>
  );
}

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
    if (piece.startsWith('!')) return <Bare of={stories.Showcase!} />;
    if (piece === '<!-- gallery -->') {
      return (
        <>
          <Markdown>## Components</Markdown>
          <Bare of={stories.Gallery!} />
        </>
      );
    }
    const [, example] = /(\w+)\.tsx\)$/.exec(piece) ?? [];
    if (example) return <Canvas of={stories[example]!} />;

    const [kind, ...names] = piece.slice(5, -4).split(' ');
    if (kind === 'live') {
      return (
        <>
          <Canvas of={stories.Basic!} />
          <Knobs of={stories.Basic!} names={names} />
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
