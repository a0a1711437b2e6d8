'use client';

import { Volume1, Volume2, VolumeX } from 'lucide-react';
import { createContext, memo, useCallback, useRef, type Context } from 'react';
import type { PressEvent } from 'react-aria-components/Button';
import type { ContextValue } from 'react-aria-components/slots';
import type { TooltipMode } from '../../control/context.js';
import { defineControl } from '../../control/defineControl.js';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { useFieldParts } from '../../control/useFieldParts.js';
import { expectedParts, useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { useTrackParts } from '../../control/useTrackParts.js';
import { useMediaElement, type MediaProp } from '../../dom/useMediaElement.js';
import { useEvent } from '../../hooks/useEvent.js';
import { announce } from '../../host/announce.js';
import { preventLinkAround } from '../../host/gesture.js';
import { useStrings } from '../../intl/strings.js';
import { volumeStrings } from '../../intl/volumeStrings.js';
import { Button, ButtonContext } from '../../parts/button/Button.js';
import { withPurpose } from '../../parts/button/purpose.js';
import { joinRefs } from '../../slots/joinRefs.js';
import type { Part, PartProps } from '../../slots/part.js';
import { usePublish } from '../../slots/usePublish.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { SliderShapeProps, ThemeProps } from '../../theme/props.js';
import { SliderFill } from '../slider/SliderFill.js';
import { SliderThumb } from '../slider/SliderThumb.js';
import { SliderTrack } from '../slider/SliderTrack.js';
import { volumeSliderFamily } from './recipe.js';
import { useVolume, type VolumeOptions } from './useVolume.js';

export interface VolumeSliderRenderProps extends SliderRootRenderProps {
  /**
   * Whether it is muted or at zero.
   * @selector [data-muted]
   */
  isMuted: boolean;
}

export interface VolumeSliderProps
  extends
    VolumeOptions,
    FieldProps,
    ThemeProps,
    SliderShapeProps,
    PartProps<VolumeSliderRenderProps>,
    ClassNamesProps<typeof volumeSliderFamily> {
  /** An audio or video element, or a ref to one, to follow and to set. Other props win over it. */
  media?: MediaProp;
  /** Whether a horizontal track shows only on hover or focus, during a drag, and on touch screens. */
  isCollapsible?: boolean;
  /**
   * When the thumb shows its value in a bubble.
   * @default 'never'
   */
  tooltip?: TooltipMode;
}

export const VolumeSliderContext: Context<ContextValue<VolumeSliderProps, HTMLDivElement>> =
  createContext<ContextValue<VolumeSliderProps, HTMLDivElement>>(null);

const Anatomy = /* @__PURE__ */ memo(function Anatomy({ label, ...help }: FieldProps) {
  return (
    <>
      {labelFor(label)}
      <Button slot="mute" />
      <SliderTrack>
        <SliderFill />
        <SliderThumb />
      </SliderTrack>
      <HelpText {...help} />
    </>
  );
});

/** A mute button and a level from 0 to 1. */
export const VolumeSlider: Part<VolumeSliderProps> =
  /* @__PURE__ */ defineControl<VolumeSliderProps>(
    VolumeSliderContext,
    function VolumeSlider({ props, rootRef: ref, locale }) {
      const { label, description, errorMessage } = props;
      const translate = useStrings(volumeStrings, locale.locale);
      const elementRef = useRef<HTMLDivElement>(null);
      const element = useMediaElement(props.media, elementRef);
      const [snapshot, toggle] = useVolume(props, element, {
        locale,
        parts: expectedParts(props),
        defaultLabel: translate('volume'),
      });

      const level = snapshot.state.values[0]!;
      const isMuted = !level;
      const Sounding = level < 0.5 ? Volume1 : Volume2;
      const Speaker = isMuted ? VolumeX : Sounding;
      const isDisabled = props.isDisabled || props.isReadOnly || undefined;
      const describe = useEvent(() =>
        isMuted ? translate('muted') : snapshot.state.getFormattedValue(),
      );
      const onPress = useEvent(({ target }: PressEvent) => {
        toggle();
        announce(target, describe);
      });
      const wiring = useCallback(
        () => ({ mute: { isDisabled, onPress, onClick: preventLinkAround } }),
        [isDisabled, onPress],
      );
      const defaults = useCallback(
        () => ({
          mute: { ...withPurpose(isMuted ? 'unmute' : 'mute'), children: <Speaker aria-hidden /> },
        }),
        [isMuted, Speaker],
      );

      return useRoot(snapshot, props, {
        ref: joinRefs<HTMLDivElement>(ref, elementRef),
        values: { isMuted },
        family: volumeSliderFamily,
        attributes: {
          'data-muted': isMuted || undefined,
          'data-collapsible': props.isCollapsible || undefined,
        },
        children: <Anatomy {...{ label, description, errorMessage }} />,
        publish: [
          ...useFieldParts(snapshot, props),
          ...useTrackParts(snapshot, props),
          usePublish(ButtonContext, { wiring, defaults }),
        ],
      });
    },
  );
