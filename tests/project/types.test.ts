import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../support/program';

const file = join(root, 'tests/types/sample.tsx');
/** Each `§` is a place where an editor asks for suggestions. */
const marked = `
import { Button, ButtonContext, MergeProvider, Slider, SliderThumb, SliderThumbContext } from 'detent-ui';
declare module 'detent-ui' {
  interface CustomTheme { color: 'brand'; variant: 'glass' | 'neon'; size: 'xl' }
}
export const own = <Slider color="brand" variant="neon" size="xl" />;
// @ts-expect-error a name that nobody declared
export const unknown = <Button color="bland" />;
export const thumb = <SliderThumb slot="§" />;
export const values = (
  <MergeProvider values={[[SliderThumbContext, { slots: { other: {}, § } }], [ButtonContext, { slots: { § } }]]} />
);`;

test(
  'own names compile once declared, and editors suggest slot names',
  { timeout: 120_000 },
  () => {
    const source = marked.replaceAll('§', '');
    const { options } = ts.getParsedCommandLineOfConfigFile(
      join(root, 'tsconfig.json'),
      {},
      ts.sys,
    );
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) =>
        ts.ScriptSnapshot.fromString(path === file ? source : readFileSync(path, 'utf8')),
    });
    expect(service.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);

    const [slot, thumbSlots, buttonSlots] = [...marked.matchAll(/§/g)].map(({ index }, before) =>
      service.getCompletionsAtPosition(file, index - before, {}).entries.map(({ name }) => name),
    );
    expect(slot.sort()).toEqual(['end', 'point', 'start']);
    expect(thumbSlots).toEqual(expect.arrayContaining(['start', 'end']));
    expect(buttonSlots).toEqual(expect.arrayContaining(['increment', 'mute']));
  },
);
