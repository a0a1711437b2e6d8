import { useMemo } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import { markLabels } from '../../engine/features/markLabels.js';
import type { Codec } from '../../engine/Codec.js';
import { linear } from '../../engine/geometry/linear.js';
import type { ExpectedParts, Snapshot } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import { useStable } from '../../hooks/useStable.js';
import { cached } from '../../intl/formatters.js';
import { lineModel } from '../../model/values/line.js';
import { normalise, shareRules, toDividers, toShares } from '../../model/values/shares.js';
import { readShares, readSides, readStep } from './read.js';
import type { SplitOptions, SplitSegment, SplitValue } from './types.js';
import { useShares } from './useShares.js';
import { useSpring } from './useSpring.js';

/** What the parts of a split slider show. */
export interface Split {
  segments: readonly SplitSegment[];
  shares: number[];
  value: SplitValue;
  formatShare(share: number, index: number): string;
}

const GEOMETRY = /* @__PURE__ */ linear({});

/** Puts shares on the engine, as the dividers between them. */
export function useSplitControl<T extends SplitValue | null>(
  props: SplitOptions<T>,
  parts: ExpectedParts,
  i18n: Locale,
): [Snapshot, Split] {
  const { locale } = i18n;
  const segments = readSides(props);
  const step = readStep(props.step);
  const minimums = useStable(segments.map((segment) => segment.minValue));
  const model = useMemo(
    () => lineModel(shareRules(minimums, step), { pageStep: 2 * step }),
    [minimums, step],
  );

  const percent = cached(Intl.NumberFormat, locale, {
    style: 'percent',
    maximumFractionDigits: step < 0.01 ? 1 : 0,
  });
  const formatShare = props.formatValue ?? ((share: number) => percent.format(share));
  const list = (texts: string[]) =>
    cached(Intl.ListFormat, locale, { type: 'unit', style: 'short' }).format(texts);
  const describe = (share: number, index: number) =>
    `${segments[index]?.label ?? ''} ${formatShare(share, index)}`.trim();
  const sharesOf = (dividers: readonly number[]) => toShares(dividers).slice(0, segments.length);
  const isList = !!props.segments || !segments.length;

  const codec: Codec<SplitValue> = {
    blank: toDividers(normalise(segments.map(() => undefined))),
    count: Math.max(segments.length - 1, 0),
    toValues(value) {
      const shares = readShares(value, segments.length);
      return shares && toDividers(shares);
    },
    toValue: (dividers) => (isList ? sharesOf(dividers) : dividers[0]!),
    format(divider, index, all) {
      const shares = toShares(all.map((each, at) => (at === index ? divider : each)));
      return list([describe(shares[index]!, index), describe(shares[index + 1]!, index + 1)]);
    },
    formatAll: (dividers) => list(toShares(dividers).map(describe)),
    nameThumb: (index, count) =>
      count > 1 ? list([segments[index]!.label, segments[index + 1]!.label]) : undefined,
    // With segments, the root submits the shares in place of the dividers.
    toEntry: (divider) => (isList ? undefined : `${divider}`),
  };

  const snapshot = useControl(props, {
    name: 'SplitSlider',
    locale: i18n,
    parts,
    model,
    geometry: GEOMETRY,
    codec: codec as Codec<NonNullable<T>>,
    features: [markLabels, useSpring(props.momentum ?? true)],
    externalStore: useShares(props, segments),
  });
  const { values } = snapshot.state;
  return [
    snapshot,
    { segments, shares: sharesOf(values), value: codec.toValue(values), formatShare },
  ];
}
