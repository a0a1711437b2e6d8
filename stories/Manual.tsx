import { ArgTypes, Canvas, Markdown, Story, Unstyled } from '@storybook/addon-docs/blocks';
import * as Detent from 'detent-ui';
import { Fragment, type ReactNode } from 'react';
import { addressOf } from './address.js';
import { Knobs } from './Knobs.js';
import { LiveSample } from './LiveSample.js';

/** A line that is a link to an example file, the screenshot, or a comment that asks for a block. */
const DIRECTIVE = /^(\[Example: .*\]\(.*\.tsx\)|!\[.*|<!-- .* -->)$/m;

/** A block of TSX, with its code. */
const SAMPLE = /^```tsx\r?\n([^]*?)^```/m;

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

/** Markdown, with what each sample draws above its code. */
function Prose({ text, hasResults }: { text: string; hasResults: boolean }) {
  return text.split(/^(?=```tsx)/m).map((piece, index) => {
    const [, code] = SAMPLE.exec(piece) ?? [];
    const linked = piece.replace(
      /\]\((?:docs\/)?([\w-]+\.md)(#[\w-]+)?\)/g,
      (_, file: string, hash = '') => `](${addressOf(file)}${hash})`,
    );
    return (
      <Fragment key={index}>
        {hasResults && code && <LiveSample code={code} />}
        <Markdown>{linked}</Markdown>
      </Fragment>
    );
  });
}

interface ManualProps {
  /** The README or a page of docs/. */
  text: string;
  stories?: Record<string, object>;
}

/** Shows a page of docs/, with its examples running and its prop tables made from the types. */
export function Manual({ text, stories = {} }: ManualProps): ReactNode {
  function block(piece: string, next = '') {
    if (!DIRECTIVE.test(piece)) {
      // A page's first sample has the example with controls for its result.
      return <Prose text={piece} hasResults={!next.startsWith('<!-- live')} />;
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
    .map((piece, index, all) => <Fragment key={index}>{block(piece, all[index + 1])}</Fragment>);
}
