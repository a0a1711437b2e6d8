import * as Detent from 'detent-ui';
import { Component, useEffect, useRef, useState, type Context, type ReactNode } from 'react';
import { Code } from './Code.js';
import { recipeFor } from './recipeFor.js';
import { samples } from './samples.js';

interface Part {
  name: string;
  slot: string;
}

const exported: Record<string, unknown> = { ...Detent };
/** Every component that has a context of its name. */
const NAMES = Object.keys(exported).filter(
  (name) => `${name}Context` in exported && !name.endsWith('Trigger'),
);
const FIRST_OVERRIDE = '{ "style": { "outline": "2px solid deeppink", "outlineOffset": 2 } }';

function parse(json: string): object | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return value?.constructor === Object ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Shows the error that an override causes. It tries again when its `key` changes. */
class Guard extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  override render() {
    return this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children;
  }
}

/** The parts in a stage. Each has labelled itself through its own context, so the list cannot go stale. */
function useParts(sample: string) {
  const stage = useRef<HTMLDivElement>(null);
  const [parts, setParts] = useState<Part[]>([]);
  useEffect(() => {
    const found = new Map<string, Part>();
    const look = () => {
      const count = found.size;
      for (const { dataset, slot } of stage.current!.ownerDocument.querySelectorAll<HTMLElement>(
        '[data-part]',
      )) {
        found.set(`${dataset.part} ${slot}`, { name: dataset.part!, slot });
      }
      if (found.size > count) setParts([...found.values()]);
    };
    // Overlays bring more parts as they open.
    const observer = new MutationObserver(look);
    observer.observe(document.body, { subtree: true, childList: true });
    look();
    return () => observer.disconnect();
  }, [sample]);
  return [stage, parts] as const;
}

export function SlotExplorer() {
  const [sample, setSample] = useState('RangeSlider');
  const [chosen, choose] = useState<Part>({ name: 'SliderThumb', slot: 'end' });
  const [json, setJson] = useState(FIRST_OVERRIDE);
  const [attempt, setAttempt] = useState(0);
  const [stage, parts] = useParts(sample);

  const props = parse(json);
  const override = chosen.slot ? { slots: { [chosen.slot]: props ?? {} } } : props;
  const values = NAMES.map((name) => [
    exported[`${name}Context`] as Context<unknown>,
    { 'data-part': name, ...(name === chosen.name && override) },
  ]);
  const written = JSON.stringify(override ?? {}, null, 1)
    .replace(/"(\w+)":/g, '$1:')
    .replace(/\s+/g, ' ');
  const recipe = recipeFor(sample, chosen.name);

  return (
    <div className="grid grid-cols-1 gap-6 md:grid-cols-[17rem_minmax(0,1fr)]">
      <div className="grid content-start gap-4 text-sm">
        <label className="grid gap-1.5 font-medium">
          Component
          <select
            className="h-9 rounded-lg border border-current/45 bg-[Canvas] px-2 font-normal"
            value={sample}
            onChange={({ target }) => {
              setSample(target.value);
              choose({ name: target.value, slot: '' });
            }}
          >
            {Object.keys(samples).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <fieldset className="grid gap-0.5">
          <legend className="mb-1.5 font-medium">Context and slot</legend>
          {parts.map((part) => (
            <label
              key={part.name + part.slot}
              className="flex cursor-pointer items-center gap-2 rounded-md px-2 py-1 has-checked:bg-current/8"
            >
              <input
                type="radio"
                name="part"
                checked={part.name === chosen.name && part.slot === chosen.slot}
                onChange={() => choose(part)}
              />
              <span className="flex-1">{part.name}Context</span>{' '}
              <code className="text-xs">{part.slot}</code>
            </label>
          ))}
        </fieldset>
      </div>
      <div className="grid grid-cols-1 content-start gap-4 text-sm">
        <div ref={stage} className="rounded-2xl border border-current/12 p-6">
          <Guard key={`${sample} ${attempt}`}>
            <Detent.MergeProvider values={values as never}>{samples[sample]}</Detent.MergeProvider>
          </Guard>
        </div>
        <label className="grid gap-1.5 font-medium">
          Props to merge, as JSON{props ? '' : ' (not yet an object)'}
          <textarea
            dir="ltr"
            rows={2}
            className="rounded-lg border border-current/45 p-3 font-mono text-xs font-normal"
            aria-invalid={!props}
            value={json}
            onChange={({ target }) => {
              setJson(target.value);
              if (stage.current!.querySelector(':scope > [role=alert]')) setAttempt(attempt + 1);
            }}
          />
        </label>
        <Code>{`<MergeProvider values={[[${chosen.name}Context, ${written}]]}>\n  <${sample} />\n</MergeProvider>`}</Code>
        {recipe && (
          <>
            <p>Classes can also come from a recipe, which reaches this part in any slot:</p>
            <Code>{recipe}</Code>
          </>
        )}
      </div>
    </div>
  );
}
