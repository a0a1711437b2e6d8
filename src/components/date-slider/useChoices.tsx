import type { ReactElement, ReactNode, Ref } from 'react';
import { SelectionIndicator } from 'react-aria-components/SelectionIndicator';
import { ToggleButton } from 'react-aria-components/ToggleButton';
import {
  ToggleButtonGroup,
  type ToggleButtonGroupProps,
} from 'react-aria-components/ToggleButtonGroup';
import { isSimulated } from '../../host/simulated.js';
import { resolve } from '../../slots/mergeProps.js';
import { lookProps } from '../../slots/part.js';
import type { Family } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { useClass, useLook } from '../../theme/useLook.js';
import { dateSliderClasses } from './recipe.js';

export interface ChoicesProps
  extends
    Omit<
      ToggleButtonGroupProps,
      | 'selectionMode'
      | 'selectedKeys'
      | 'defaultSelectedKeys'
      | 'onSelectionChange'
      | 'disallowEmptySelection'
      | 'orientation'
    >,
    ThemeProps {}

interface ChoicesOptions {
  family: Family;
  ref: Ref<HTMLDivElement>;
  label: string;
  labels: ReactNode[];
  /** The index of the chosen one, or -1. */
  selected: number;
  isDisabled: boolean;
  /** For each, whether it cannot be chosen. */
  disabled?: readonly boolean[];
  onChoose(index: number, button: Element): void;
}

/** A row of choices, with an indicator that moves to the chosen one. */
export function useChoices(
  { size, color, variant, ...props }: ChoicesProps,
  { family, ref, label, labels, selected, isDisabled, disabled, onChoose }: ChoicesOptions,
): ReactElement {
  const choiceClass = useClass(dateSliderClasses.choice);
  const indicatorClass = useClass(dateSliderClasses.choiceIndicator);
  const look = useLook(family, { size, color, variant });
  const defaultChildren = labels.map((content, index) => (
    <ToggleButton
      key={index}
      id={index}
      className={choiceClass}
      isDisabled={disabled?.[index]}
      onPress={({ target }) => onChoose(index, target)}
    >
      {/* React Aria's indicator throws in jsdom, and updates outside a test's `act`. */}
      {isSimulated() ? (
        index === selected && <div className={indicatorClass} />
      ) : (
        <SelectionIndicator className={indicatorClass} />
      )}
      <span>{content}</span>
    </ToggleButton>
  ));
  return (
    <ToggleButtonGroup
      aria-label={label}
      {...props}
      ref={ref}
      {...lookProps(look, props)}
      isDisabled={isDisabled || props.isDisabled}
      selectionMode="single"
      selectedKeys={selected < 0 ? [] : [selected]}
    >
      {(values) => resolve(props.children, { ...values, defaultChildren }) ?? defaultChildren}
    </ToggleButtonGroup>
  );
}
