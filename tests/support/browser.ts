import { afterEach, beforeAll, beforeEach } from 'vitest';
import { forgetWarnings } from '../../src/model/props/warn';
import '../../src/styles.css';
import { parkMouse, resetInput } from './input';
import { cleanup } from './render';

// Test files share a page, and each starts as on a new one.
beforeAll(() => {
  forgetWarnings();
  for (const region of document.querySelectorAll('[data-live-announcer]')) region.remove();
});

beforeEach(() => {
  // A sideways swipe that nothing takes would go back in history, out of the test run.
  document.documentElement.style.touchAction = 'pan-y pinch-zoom';
  document.body.style.cssText = 'margin: 0; font-family: sans-serif';
  return parkMouse();
});

afterEach(async () => {
  await resetInput();
  cleanup();
  scrollTo(0, 0);
});
