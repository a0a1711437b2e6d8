import type { Page } from '@playwright/test';

export interface Point {
  x: number;
  y: number;
}

export type Key = 'ArrowLeft' | 'ArrowRight' | 'ArrowUp' | 'Enter' | 'Escape' | 'Tab';

/** The little that the gallery's interactions need from a browser, so that WebDriver can do it. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  evaluate<T>(expression: string): Promise<T>;
  mouse(...actions: (Point | 'down' | 'up')[]): Promise<unknown>;
  press(key: Key): Promise<unknown>;
}

export function driverOf(page: Page): Driver {
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    async mouse(...actions) {
      for (const action of actions) {
        if (typeof action === 'string') await page.mouse[action]();
        else await page.mouse.move(action.x, action.y);
      }
    },
    press: (key) => page.keyboard.press(key),
  };
}
