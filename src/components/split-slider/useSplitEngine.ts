import { useMemo, useState } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { useLayoutEffect } from '../../interactions/useLayoutEffect.js';
import { useStable } from '../../interactions/useStable.js';
import { cached } from '../../intl/formatters.js';
import { sliderStrings } from '../../intl/sliderStrings.js';
import { useStrings } from '../../intl/strings.js';
import { invariant } from '../../model/invariant.js';
import { clamp } from '../../model/numbers.js';
import type { Values } from '../../model/rules.js';
import { normalise, shareRules, toDividers, toShares } from '../../model/shares.js';
import { gridStops } from '../../model/stops.js';
import { evenTicks } from '../../model/ticks.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { ExpectedParts } from '../slider/engine/types.js';
import { useEngine } from '../slider/engine/useEngine.js';
import { Settling, type Loose } from './Settling.js';
import type { SplitOptions, SplitSegment, SplitValue } from './types.js';

/** What the parts of a split slider show. */
export interface Split {
  segments: readonly SplitSegment[];
  shares: number[];
  value: SplitValue;
  formatShare(share: number, index: number): string;
}

function segmentsOf<T extends SplitValue>(props: SplitOptions<T>): readonly SplitSegment[] {
  const { segments, minValue = segments ? 0 : 0.1, maxValue = 0.9 } = props;
  const given = props.value ?? props.defaultValue;
  invariant(
    given == null || Array.isArray(given) === !!segments,
    'SplitSlider',
    'value must be one share with two sides, and a list of shares with segments.',
  );
  if (segments)
    return segments.map((segment) => ({ ...segment, minValue: segment.minValue ?? minValue }));
  invariant(
    minValue >= 0 && minValue <= maxValue && maxValue <= 1,
    'SplitSlider',
    `minValue (${minValue}) and maxValue (${maxValue}) must be shares from 0 to 1, in that order.`,
  );
  return [
    { id: 'start', label: props.startLabel ?? '', minValue },
    { id: 'end', label: props.endLabel ?? '', minValue: 1 - maxValue },
  ];
}

/** Puts shares on the engine, as the dividers between them. */
export function useSplitEngine<T extends SplitValue>(
  props: SplitOptions<T>,
  expected: ExpectedParts,
): [Engine, Split] {
  const { step = 0.05, momentum = true } = props;
  const locale = useLocale();
  const translate = useStrings(sliderStrings, locale.locale);
  const segments = segmentsOf(props);

  const minimums = useStable(segments.map((segment) => segment.minValue!));
  const rules = useMemo(() => {
    invariant(
      step > 0 && step <= 1,
      'SplitSlider',
      `step must be above 0 and at most 1, not ${step}.`,
    );
    invariant(
      minimums.reduce((total, least) => total + least, 0) < 1 + 1e-9,
      'SplitSlider',
      "the segments' minValues must not add up to more than 1.",
    );
    return shareRules(minimums, step);
  }, [minimums, step]);

  const sharesIn = (value: SplitValue | null | undefined) =>
    typeof value === 'number'
      ? [clamp(value || 0, 0, 1), 1 - clamp(value || 0, 0, 1)]
      : normalise(segments.map((_, index) => value?.[index]));
  const byId = (shares: number[]) => new Map(segments.map(({ id }, index) => [id, shares[index]]));
  const dividersFrom = (shares: ReturnType<typeof byId>) =>
    toDividers(normalise(segments.map(({ id }) => shares.get(id))));
  const toValue = (dividers: Values) =>
    (props.segments
      ? toShares(dividers).slice(0, segments.length)
      : dividers[0]) as SplitValue as T;

  const [first] = useState(() => byId(sharesIn(props.defaultValue ?? props.value)));
  const [own, setOwn] = useState(first);
  // A default list that the segments have outgrown is matched to them by id.
  const { defaultValue } = props;
  const isCurrent = typeof defaultValue === 'number' || defaultValue?.length === segments.length;
  const [loose, setLoose] = useState<Loose>();
  const [settling] = useState(() => new Settling(setLoose));
  useLayoutEffect(() => () => settling.drop(), [settling]);

  const percent = cached(Intl.NumberFormat, locale.locale, {
    style: 'percent',
    maximumFractionDigits: step < 0.01 ? 1 : 0,
  });
  const formatShare = props.formatValue ?? ((share: number) => percent.format(share));
  const list = (texts: string[]) =>
    cached(Intl.ListFormat, locale.locale, { type: 'unit', style: 'short' }).format(texts);
  const describe = (shares: number[], from = 0) =>
    list(
      shares.map((share, index) =>
        `${segments[from + index]?.label ?? ''} ${formatShare(share, from + index)}`.trim(),
      ),
    );

  const engine = useEngine(
    {
      ...expected,
      component: 'SplitSlider',
      props,
      rules,
      value: props.value == null ? dividersFrom(own) : toDividers(sharesIn(props.value)),
      defaultValue: isCurrent ? toDividers(sharesIn(defaultValue)) : dividersFrom(first),
      onChange(dividers) {
        setOwn(byId(toShares(dividers)));
        props.onChange?.(toValue(dividers));
      },
      onChangeEnd: (dividers) => props.onChangeEnd?.(toValue(dividers)),
      validate: props.validate && ((dividers) => props.validate!(toValue(dividers))),
      step,
      pageStep: 2 * step,
      resolution: step,
      ticks: (room) =>
        evenTicks(gridStops(0, 1, step), room).filter(
          (tick) => tick > 0 && tick < 1 && tick >= rules.limits![0] && tick <= rules.limits![1],
        ),
      // With segments, the root submits the shares in place of the dividers.
      serialize: (divider) => (props.segments ? '' : `${divider}`),
      translate,
      format: (divider, index, all) => {
        const dividers = all.map((each, at) => (at === index ? divider : each));
        return describe(toShares(dividers).slice(index, index + 2), index);
      },
      formatAll: (dividers) => describe(toShares(dividers)),
      nameThumb: (index, count) =>
        count > 1 ? list([segments[index]!.label, segments[index + 1]!.label]) : undefined,
      draw: (value, thumb) =>
        loose?.thumb === thumb ? value + (loose.from - value) * loose.remainder : value,
      onInput: () => settling.settle(),
      onDrag: (slider, thumb, position) => settling.follow(slider, thumb, position),
      onDragEnd: (slider, reason) => settling.release(slider, reason, momentum),
    },
    locale,
  );

  const { values } = engine.state;
  const shares = toShares(values).slice(0, segments.length);
  return [engine, { segments, shares, value: toValue(values), formatShare }];
}
