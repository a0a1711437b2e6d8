import { DocsContext, Unstyled } from '@storybook/addon-docs/blocks';
import { useContext, type MouseEvent, type ReactNode } from 'react';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import samples from 'virtual:samples';
import { Frame } from './Frame.js';

/** A link in a sample leads to a page of an imagined app. */
function stayOnPage(event: MouseEvent) {
  if ((event.target as Element).closest('a')) event.preventDefault();
}

/** What a sample of the manual draws, or nothing if it cannot run. */
export function LiveSample({ code }: { code: string }): ReactNode {
  const { channel } = useContext(DocsContext);
  const sample = samples.find((sample) => sample.code === code);
  if (!sample) return null;
  // Storybook renders the page again when the toolbar changes.
  const [{ globals }] = channel.last(GLOBALS_UPDATED) ?? channel.last(SET_GLOBALS);
  return (
    <Unstyled>
      <div className="sample" onClick={stayOnPage}>
        <Frame globals={globals}>
          {sample.drawn.map((element, index) => (
            <div key={index}>{element}</div>
          ))}
        </Frame>
      </div>
    </Unstyled>
  );
}
