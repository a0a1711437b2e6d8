import { useMemo, useState } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { useControlled } from '../../hooks/useControlled.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { useStable } from '../../hooks/useStable.js';
import { cached } from '../../intl/formatters.js';
import { sliderStrings } from '../../intl/sliderStrings.js';
import { useStrings } from '../../intl/strings.js';
import { readList } from '../../model/read.js';
import type { Values } from '../../model/rules.js';
import { normalise, shareRules, toDividers, toShares } from '../../model/shares.js';
import { gridStops } from '../../model/stops.js';
import { evenTicks } from '../../model/ticks.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { ExpectedParts } from '../slider/engine/types.js';
import { useEngine } from '../slider/engine/useEngine.js';
import { readShares, readSides, readStep } from './read.js';
import { Settling, type Loose } from './Settling.js';
import type { SplitOptions, SplitSegment, SplitValue } from './types.js';

/** What the parts of a split slider show. */
export interface Split {
  segments: readonly SplitSegment[];
  shares: number[];
  value: SplitValue;
  formatShare(share: number, index: number): string;
}

/** Puts shares on the engine, as the dividers between them. */
export function useSplitEngine<T extends SplitValue>(
  props: SplitOptions<T>,
  expected: ExpectedParts,
): [Engine, Split] {
  const { momentum = true } = props;
  const locale = useLocale();
  const translate = useStrings(sliderStrings, locale.locale);
  const segments = readSides(props);
  const step = readStep(props.step);
  const minimums = useStable(segments.map((segment) => segment.minValue));
  const rules = useMemo(() => shareRules(minimums, step), [minimums, step]);

  const byId = (shares: number[] = []) =>
    new Map(shares.map((share, index) => [segments[index]?.id, share]));
  const dividersFrom = (shares: ReturnType<typeof byId>) =>
    toDividers(normalise(segments.map(({ id }) => shares.get(id))));
  const toValue = (dividers: Values) =>
    (props.segments || !segments.length
      ? toShares(dividers).slice(0, segments.length)
      : dividers[0]) as SplitValue as T;

  const given = readShares(props.value, segments.length);
  const defaults = readShares(props.defaultValue, segments.length);
  const [first, setFirst] = useState(() => byId(defaults ?? given));
  // The segments may come later than the default.
  if (!first.size && defaults?.length) setFirst(byId(defaults));
  // A default list that the segments have outgrown is matched to them by id.
  const isCurrent = (readList(props.defaultValue)?.length ?? 2) === segments.length;
  const defaultShares = isCurrent && defaults ? byId(defaults) : defaults || given ? first : byId();
  const [chosen, choose] = useControlled(given && byId(given), undefined);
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
      value: given ? toDividers(given) : dividersFrom(chosen ?? (defaults ? first : byId())),
      defaultValue: dividersFrom(defaultShares),
      onChange(dividers) {
        choose(byId(toShares(dividers)));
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
