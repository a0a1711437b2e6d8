import * as D from 'detent-ui';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { controls, others } from '../support/gallery';
import { frame, sleep } from '../support/input';
import { collectGarbage, watchLeaks } from '../support/leaks';
import { rest } from '../support/toast';

test(
  '1,000 mounts and unmounts leave no listener, observer, timer or node',
  { timeout: 180_000 },
  async () => {
    const queue = D.createToastQueue();
    const samples = [
      ...Object.values({ ...controls, ...others }).map((Sample, index) => <Sample key={index} />),
      <controls.DateSlider key="playing" defaultPlaying />,
      <controls.CompareSlider key="hint" hint />,
      <div key="toast">
        <D.Toast queue={queue} title="Saved" defaultOpen hasCountdown />
        <D.ToastRegion queue={queue} />
      </div>,
      <D.TooltipTrigger key="tooltip" isOpen>
        <D.Button>Save</D.Button>
        <D.Tooltip>Saves</D.Tooltip>
      </D.TooltipTrigger>,
    ];
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    onTestFinished(() => (root.unmount(), container.remove()));

    async function cycle(rounds) {
      for (let round = 0; round < rounds; round++) {
        flushSync(() => root.render(samples));
        await frame();
        flushSync(() => root.render(null));
      }
      await rest();
      await sleep(200);
      await collectGarbage();
      const { nodes, jsEventListeners } = await cdp().send('Memory.getDOMCounters');
      return { nodes, jsEventListeners };
    }

    // The first rounds add what a page keeps for good, such as React Aria's global listeners.
    const before = await cycle(2);
    const live = watchLeaks();
    const after = await cycle(Math.ceil(1000 / samples.length));
    expect([...live]).toEqual([]);
    expect(after.nodes).toBeLessThanOrEqual(before.nodes);
    expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
  },
);
