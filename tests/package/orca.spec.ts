import { expect, test } from '@playwright/test';
import { cases, type Case, type Phrase } from './speech/cases.js';
import { startSession, type Session } from './speech/session.js';
import { SETUP_TIMEOUT } from './support/test.js';

const ATTEMPTS = 3;

let session: Session;
test.beforeAll(async () => {
  test.setTimeout(SETUP_TIMEOUT);
  session = await startSession();
});
test.afterAll(() => session?.stop());

/** How often a phrase is said, as whole words. */
function count(speech: string, phrase: string) {
  const escaped = phrase.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return speech.match(new RegExp(`(?<!\\w)${escaped}(?!\\w)`, 'g'))?.length ?? 0;
}

function limitsOf(phrase: Phrase) {
  if (typeof phrase === 'string') return { text: phrase, least: 1, most: 1 };
  if ('not' in phrase) return { text: phrase.not, least: 0, most: 0 };
  return { text: phrase.repeated, least: 1, most: 2 };
}

/** Plays a case once. Speech that should not be there fails it; a silence is returned. */
async function attempt({ scene, steps }: Case) {
  if (!(await session.open(scene))) return 'Orca did not follow the focus into the page';
  for (const [keys, ...phrases] of steps) {
    const limits = phrases.map(limitsOf);
    const missingFrom = (speech: string) =>
      limits.filter(({ text, least }) => count(speech, text) < least);
    await session.press(keys);
    const speech = await session.listen((soFar) => !missingFrom(soFar).length);
    const heard = `${keys}: "${speech}"`;
    if (process.env.SPEECH) console.log(`    ${heard}`);

    for (const { text, most } of limits) {
      expect(count(speech, text), `"${text}" in ${heard}`).toBeLessThanOrEqual(most);
    }
    const [missing] = missingFrom(speech);
    if (missing) return `"${missing.text}" is not in ${heard}`;
  }
}

for (const [title, speechCase] of Object.entries(cases)) {
  test(title, async () => {
    let silence = await attempt(speechCase);
    // On a busy machine Orca can lose the page, or miss a move of the focus.
    for (let tries = 1; silence && tries < ATTEMPTS; tries++) {
      console.log(`Trying "${title}" again: ${silence}`);
      silence = await attempt(speechCase);
    }
    expect(silence).toBeUndefined();
  });
}
