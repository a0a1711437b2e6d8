import { DocsContext, Unstyled, useOf } from '@storybook/addon-docs/blocks';
import { useContext, useState, type ReactNode } from 'react';
import { UPDATE_STORY_ARGS } from 'storybook/internal/core-events';
import type { StrictInputType } from 'storybook/internal/types';

type Value = string | number | boolean | undefined;

/** A prop's usual `@default`: what it is before any ", or" or ", unless". */
function defaultOf({ table, options, type }: StrictInputType): Value {
  const text = table?.defaultValue?.summary?.split(',')[0]!.replaceAll("'", '');
  if (options) return options.find((option) => String(option) === text) as Value;
  if (isFlag(table?.type?.summary)) return text === 'true';
  if (type?.name !== 'number') return text;
  return Number.isFinite(Number(text)) ? Number(text) : undefined;
}

const isFlag = (type = '') => type.startsWith('boolean');

const FIELD = 'h-7 rounded-md border border-black/40 bg-white px-1.5 text-black';

interface KnobProps {
  argType: StrictInputType;
  value: Value;
  onChange: (value: Value) => void;
}

function Knob({ argType, value, onChange }: KnobProps) {
  const { options, table, type } = argType;
  if (options) {
    const choices = (
      defaultOf(argType) === undefined ? [undefined, ...options] : options
    ) as Value[];
    return (
      <select
        className={FIELD}
        value={choices.indexOf(value)}
        onChange={({ target }) => onChange(choices[target.selectedIndex])}
      >
        {choices.map((choice, index) => (
          <option key={index} value={index}>
            {String(choice ?? 'unset')}
          </option>
        ))}
      </select>
    );
  }
  if (isFlag(table?.type?.summary)) {
    return (
      <input
        type="checkbox"
        className="size-4"
        checked={Boolean(value)}
        onChange={({ target }) => onChange(target.checked)}
      />
    );
  }
  const isNumber = type?.name === 'number';
  return (
    <input
      type={isNumber ? 'number' : 'text'}
      step="any"
      className={`${FIELD} ${isNumber ? 'w-18' : 'w-28'}`}
      placeholder="unset"
      defaultValue={value as string | number | undefined}
      onChange={({ target: { value: text } }) =>
        onChange(text === '' ? undefined : isNumber ? Number(text) : text)
      }
    />
  );
}

/** A row of controls for some props of a story. Each starts at the value that is in effect. */
export function Knobs({ of, names }: { of: object; names: string[] }): ReactNode {
  const { story } = useOf(of, ['story']);
  const docs = useContext(DocsContext);
  const [args, setArgs] = useState(docs.getStoryContext(story).args as Record<string, Value>);

  function update(name: string, value: Value) {
    setArgs({ ...args, [name]: value });
    docs.channel.emit(UPDATE_STORY_ARGS, { storyId: story.id, updatedArgs: { [name]: value } });
  }

  return (
    <Unstyled>
      <div
        role="group"
        aria-label="Props"
        className="-mt-6 mb-8 flex flex-wrap gap-x-5 gap-y-2 text-xs"
      >
        {names.map((name) => {
          const argType = story.argTypes[name];
          if (!argType) throw new Error(`${story.title} has no prop ${name}.`);
          return (
            <label key={name} className="flex items-center gap-1.5 font-mono">
              {name}
              <Knob
                argType={argType}
                value={args[name] ?? defaultOf(argType)}
                onChange={(value) => update(name, value)}
              />
            </label>
          );
        })}
      </div>
    </Unstyled>
  );
}
