import * as D from 'detent-ui';
import { useActionState, useState } from 'react';
import { Form } from 'react-aria-components';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { controls, others } from '../support/gallery';
import { mouse, sleep } from '../support/input';
import { render } from '../support/render';

const samples = {
  ...controls,
  NumberScrubber: others.NumberScrubber,
  'an axis of XYPad': ({ name }) => <D.XYPad label="Focus" y={{ name }} />,
  'an end of RangeSlider': ({ name }) => <D.RangeSlider label="Hours" endName={name} />,
};

const refuse = () => sleep(20).then(() => ({ a: 'Refused.' }));

/** The errors commit with React's reset of the form in the first, and before it in the second. */
const actions = {
  returns: function useReturned() {
    return useActionState(refuse, {});
  },
  sets: function useSet() {
    const [errors, setErrors] = useState({});
    return [errors, () => refuse().then(setErrors).then(refuse)];
  },
};

const form = () => document.querySelector('form');
const isRefused = () => !!form().querySelector('input[aria-invalid=true]');
const nextReset = () => new Promise((done) => form().addEventListener('reset', done));

describe.each(Object.entries(actions))('an error that an action %s', (_, useAction) => {
  function Settings({ children }) {
    const [errors, action] = useAction();
    return (
      <Form action={action} validationErrors={errors}>
        <button type="submit">Save</button>
        <button type="reset">Start again</button>
        {children}
      </Form>
    );
  }

  test.each(Object.entries(samples))(
    "outlasts React's reset, and not the user's, on %s",
    async (_, Sample) => {
      render(
        <Settings>
          <Sample name="a" />
        </Settings>,
      );
      const reset = nextReset();
      await mouse.click(page.getByText('Save').element());
      await reset;
      await sleep(50);
      expect([isRefused(), form().checkValidity()]).toEqual([true, false]);

      await mouse.click(page.getByText('Start again').element());
      await expect.poll(isRefused).toBe(false);
      expect(form().checkValidity()).toBe(true);
    },
  );
});

test('a reset from code clears an error', async () => {
  render(
    <Form validationErrors={{ a: 'Refused.' }}>
      <D.Slider label="Level" name="a" />
    </Form>,
  );
  expect(isRefused()).toBe(true);
  expect(form()).toHaveTextContent('Refused.');
  form().reset();
  await expect.poll(isRefused).toBe(false);
});
