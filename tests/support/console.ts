import { afterEach, beforeEach, expect } from 'vitest';

// With these, React's development build profiles every render and keeps a stack for every element.
console.timeStamp = console.createTask = undefined;

const original = { error: console.error, warn: console.warn };
let messages = [];

beforeEach(() => {
  messages = [];
  for (const level of ['error', 'warn']) {
    console[level] = (...args) => messages.push(`${level}: ${args.join(' ')}`);
  }
});

afterEach(() => {
  Object.assign(console, original);
  expect(messages, 'console output').toEqual([]);
});

/** Hands over what has been logged so far, for a test that expects it. */
globalThis.takeConsole = () => messages.splice(0);
