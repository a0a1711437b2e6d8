import { expect, test } from '@playwright/test';
import { tryEverything } from './support/interactions.js';
import { serveApp } from './support/test.js';
import { User } from './support/User.js';
import { launchWebKit } from './support/webkit.js';

const url = serveApp('setups');

let webkit: Awaited<ReturnType<typeof launchWebKit>>;
test.beforeAll(async () => (webkit = await launchWebKit()));
test.afterAll(() => webkit?.stop());

for (const locale of ['en-US', 'ar-EG']) {
  test(`${locale}: the gallery hydrates, and every component works`, async () => {
    const user = new User(webkit);
    await user.open(url(`/hydrated/${locale}.html`));
    await tryEverything(user);
    expect(await webkit.evaluate('problems'), 'console errors and warnings').toEqual([]);
  });
}

/** By role: the name, and the value as text, of each of the gallery's controls. */
const CONTROLS = {
  slider: [
    ['Native', '12'],
    ['Level', '30'],
    ['Minimum Price', '€1,000.00'],
    ['Maximum Price', '€4,000.00'],
    ['Portfolio', 'Stocks 60%, Bonds 40%'],
    ['Forecast', 'Mar 9, 2025, 1:00 AM EST'],
    ['Start Period', 'Jun 3, 2025'],
    ['End Period', 'Jun 17, 2025'],
    ['Range Period', 'Jun 3 – 17, 2025'],
    ['Volume', '60%'],
    ['Hue', '200°, cyan blue'],
    ['Gain', '20'],
    ['Horizontal Focus', '20'],
    ['Vertical Focus', '60'],
    ['Seek', '20 seconds of 1 minute, 40 seconds'],
    ['Comparison', 'Raw 50%, Graded 50%'],
    ['Own', '20'],
    ['Composed', '20'],
  ],
  entry: [
    ['Copies', '2'],
    ['Width', '100'],
  ],
  'spin button': [
    ['day, Start Date, Trip', '3'],
    ['day, End Date, Trip', '5'],
    ['day, End Date, Period', '17'],
  ],
  'combo box': [['Calendar Trip'], ['Calendar Period']],
  'radio button': [['First week']],
  'push button': [['Mute'], ['Increase Copies'], ['Previous'], ['Next'], ['2 of 3'], ['Save']],
  panel: [['Seasons'], ['Slides']],
};

test('every control is in the accessibility tree, with its name and value', async () => {
  await new User(webkit).open(url('/hydrated/en-US.html'));
  // If this one is missing too, the fault is in the setup.
  const native = '<input type="range" aria-label="Native" value="12">';
  await webkit.evaluate(`document.body.insertAdjacentHTML('afterbegin', '${native}')`);
  const inputs = await webkit.evaluate('document.querySelectorAll("[type=range]").length');
  expect(CONTROLS.slider, 'a line for each slider of the gallery').toHaveLength(inputs as number);

  await expect(async () => {
    const tree = await webkit.accessibilityTree();
    for (const [role, controls] of Object.entries(CONTROLS)) {
      const found = tree
        .filter((node) => node.role === role)
        .map(({ name, text, value }) => [name, text ?? value?.toString()])
        // Dates are written with narrow spaces.
        .map((texts) => texts.flatMap((text) => text?.replace(/\s/g, ' ') ?? []));
      expect(found, role).toEqual(expect.arrayContaining(controls));
    }
  }).toPass({ timeout: 30_000 });
});
