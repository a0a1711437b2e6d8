import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test, vi } from 'vitest';
import { root } from '../support/program';

vi.setConfig({ testTimeout: 60_000 });

const eslint = new ESLint({
  cwd: root,
  ruleFilter: ({ ruleId }) => /^(layout\/|no-restricted-)/.test(ruleId),
});

/** The rules that some code would break, if it were all of a file in `src`. */
async function brokenBy(file: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(root, 'src', file) });
  return messages.map(({ ruleId }) => ruleId);
}

test.for([
  ['model/new.ts', "import '../hooks/useEvent.js';", 'layout/layers'],
  ['dom/new.ts', "export * from '../intl/strings.js';", 'layout/layers'],
  ['slots/new.ts', "type T = import('../engine/types.js').Control;", 'layout/layers'],
  ['engine/new.ts', "import('../parts/text/Icon.js');", 'layout/layers'],
  ['components/toast/new.ts', "import '../../index.js';", 'layout/layers'],
  ['utils/new.ts', "import '../model/props/read.js';", 'layout/layers'],
  ['model/props/warn.ts', "import './read.js';", 'layout/no-circles'],
  ['intl/Translations.ts', "import type { Strings } from './strings.js';", 'layout/no-circles'],
  ['components/toast/Scroller.tsx', "import './Toast.js';", 'layout/no-circles'],
  ['components/toast/new.ts', "import '../overlay/useOverlay.js';", 'layout/families'],
  ['parts/new.ts', "import '../components/toast/Card.js';", 'layout/layers'],
  ['host/new.ts', "import '../theme/look.js';", 'layout/layers'],
  ['engine/new.tsx', 'export const a = <div />;', 'no-restricted-syntax'],
  ['engine/new.ts', "import './new.css';", 'no-restricted-imports'],
  ['model/new.ts', "import 'react';", 'no-restricted-imports'],
  ['model/new.ts', 'document.title;', 'no-restricted-globals'],
])('in %s, `%s` breaks %s', async ([file, code, rule]) => {
  expect(await brokenBy(file, code)).toEqual([rule]);
});

test.for([
  ['engine/new.ts', "import '../model/props/read.js';"],
  ['components/toast/new.ts', "import './Card.js';"],
  ['components/toast/new.ts', "import '../overlay/Popover.js';"],
  ['components/toast/new.ts', "import '../../parts/button/purpose.js';"],
  ['components/toast/new.ts', "import '../../control/context.js';"],
])('in %s, `%s` is allowed', async ([file, code]) => {
  expect(await brokenBy(file, code)).toEqual([]);
});
