import * as React from 'react';
import { afterEach, beforeEach, expect } from 'vitest';

// With these, React's development build profiles every render.
console.timeStamp = console.createTask = undefined;
// It also records a stack for each element, until this count is high. That is a sixth of a test.
Object.defineProperty(
  React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,
  'recentlyCreatedOwnerStacks',
  { get: () => Infinity, set() {} },
);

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
