import { Button, Slider, ThemeProvider, type ThemeProviderProps } from 'detent-ui';
import { useEffect, useRef, useState, type CSSProperties } from 'react';
import { Code } from './Code.js';
import { contrast } from './contrast.js';
import { LOOKS } from './looks.js';
import { samples } from './samples.js';

const SURFACES = { light: '#ffffff', dark: '#18181b' };
type Mode = keyof typeof SURFACES;

const SHAPES = ['rail', 'pill', 'bar', 'hairline', 'knob'];

/** What to measure: a name, the least ratio, an element and its property. */
const CHECKS = [
  ['Label', 4.5, '.detent-label', 'color'],
  ['Value', 4.5, '.detent-slider-output', 'color'],
  ['Text on the accent', 4.5, '.detent-split-slider-segment', 'color'],
  ['Soft button', 4.5, '.detent-button.detent-variant-soft[slot=next]', 'color'],
  ['Thumb', 3, '.detent-slider-thumb', 'borderTopColor'],
  ['Field', 3, '.detent-group', 'borderTopColor'],
] as const;

function Swatch({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (value: string) => void;
}) {
  return (
    <label className="flex items-center gap-2 text-sm font-medium">
      <input
        type="color"
        value={value}
        onChange={(event) => onChange(event.target.value)}
        className="size-9 cursor-pointer"
      />
      {label}
    </label>
  );
}

interface ChoiceProps {
  label: string;
  options: string[];
  value: string;
  onChange: (value: string) => void;
}

function Choice({ label, options, value, onChange }: ChoiceProps) {
  return (
    <label className="flex items-center gap-2 text-sm font-medium">
      {label}
      <select
        className="h-9 rounded-lg border border-current/45 bg-[Canvas] px-2 font-normal"
        value={value}
        onChange={({ target }) => onChange(target.value)}
      >
        {options.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  );
}

export function ThemePlayground() {
  const [mode, setMode] = useState<Mode>('light');
  const [accent, setAccent] = useState('#0f766e');
  const [surface, setSurface] = useState(SURFACES.light);
  const [radius, setRadius] = useState(8);
  const [shape, setShape] = useState('rail');
  const [look, setLook] = useState('None');
  const [ratios, setRatios] = useState<number[]>([]);
  const stage = useRef<HTMLDivElement>(null);
  const variables = {
    '--detent-accent': accent,
    '--detent-surface': surface,
    '--detent-radius': `${radius}px`,
  };

  useEffect(() => {
    const measure = () =>
      setRatios(
        CHECKS.map(([, , selector, property]) => {
          const style = getComputedStyle(stage.current!.querySelector(selector)!);
          const isFilled = property === 'color' && style.backgroundColor !== 'rgba(0, 0, 0, 0)';
          return contrast(style[property], isFilled ? style.backgroundColor : surface);
        }),
      );
    // Once the colours have finished their transitions.
    const timer = setTimeout(measure, 200);
    return () => clearTimeout(timer);
  }, [mode, accent, surface, shape, look]);

  const declarations = Object.entries(variables).map(([name, value]) => `  ${name}: ${value};\n`);
  return (
    <div className="grid gap-6">
      <div className="flex flex-wrap items-center gap-x-7 gap-y-4">
        <Swatch label="Accent" value={accent} onChange={setAccent} />
        <Swatch label="Surface" value={surface} onChange={setSurface} />
        <Slider
          label="Radius"
          maxValue={20}
          formatValue={(value) => `${value}px`}
          value={radius}
          onChange={setRadius}
          className="w-44"
        />
        <Choice label="Shape" options={SHAPES} value={shape} onChange={setShape} />
        <Choice label="Recipes" options={Object.keys(LOOKS)} value={look} onChange={setLook} />
        <div className="flex gap-1" role="group" aria-label="Mode">
          {(['light', 'dark'] as const).map((each) => (
            <Button
              key={each}
              color="neutral"
              className="capitalize"
              variant={each === mode ? 'solid' : 'outline'}
              aria-pressed={each === mode}
              onPress={() => {
                setMode(each);
                setSurface(SURFACES[each]);
              }}
            >
              {each}
            </Button>
          ))}
        </div>
      </div>
      <div className="grid gap-6 md:grid-cols-2">
        <dl
          className="grid grid-cols-[1fr_auto] content-start gap-y-0.5 text-sm tabular-nums"
          aria-label="Contrast"
        >
          {CHECKS.map(([name, least], index) => (
            <div key={name} className="contents">
              <dt>{name}</dt>
              <dd dir="ltr">
                {ratios[index] &&
                  `${ratios[index].toFixed(1)}:1 ${ratios[index] >= least ? 'passes' : 'FAILS'} ${least}:1`}
              </dd>
            </div>
          ))}
        </dl>
        <Code>{`:root {\n  color-scheme: ${mode};\n${declarations.join('')}}`}</Code>
      </div>
      <div
        ref={stage}
        className={`${mode} grid grid-cols-1 items-start gap-x-10 gap-y-7 rounded-2xl border border-current/12 p-6 md:grid-cols-2`}
        style={{ ...variables, background: surface, colorScheme: mode } as CSSProperties}
      >
        <ThemeProvider shape={shape as ThemeProviderProps['shape']} recipes={LOOKS[look]}>
          {Object.entries(samples).map(([name, sample]) => (
            <div key={name}>{sample}</div>
          ))}
        </ThemeProvider>
      </div>
    </div>
  );
}
