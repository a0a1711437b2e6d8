import { afterEach, beforeEach } from 'vitest';
import '../../src/styles.css';
import { mouse, resetInput } from './input';
import { cleanup } from './render';

beforeEach(() => {
  // A sideways swipe that nothing takes would go back in history, out of the test run.
  document.documentElement.style.touchAction = 'pan-y pinch-zoom';
  document.body.style.cssText = 'margin: 0; font-family: sans-serif';
  return mouse.move({ x: 995, y: 695 });
});

afterEach(async () => {
  await resetInput();
  cleanup();
  scrollTo(0, 0);
});
