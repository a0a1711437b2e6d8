import type { ReactElement, ReactNode, Ref } from 'react';
import { SelectionIndicator } from 'react-aria-components/SelectionIndicator';
import { ToggleButton } from 'react-aria-components/ToggleButton';
import {
  ToggleButtonGroup,
  type ToggleButtonGroupProps,
} from 'react-aria-components/ToggleButtonGroup';
import { resolve } from '../../slots/mergeProps.js';
import { composeClass } from '../../slots/part.js';
import type { ThemeProps } from '../../theme/props.js';
import { useThemeClass } from '../../theme/ThemeProvider.js';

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
  className: string;
  ref: Ref<HTMLDivElement>;
  label: string;
  labels: ReactNode[];
  /** The index of the chosen one, or -1. */
  selected: number;
  isDisabled: boolean;
  onChoose(index: number, button: Element): void;
}

/** A row of choices, with an indicator that moves to the chosen one. */
export function useChoices(
  { size, color, variant, ...props }: ChoicesProps,
  { className, ref, label, labels, selected, isDisabled, onChoose }: ChoicesOptions,
): ReactElement {
  const stable = useThemeClass(`${className} detent-choices`, { size, color, variant });
  const defaultChildren = labels.map((content, index) => (
    <ToggleButton
      key={index}
      id={index}
      className="detent-choice"
      onPress={({ target }) => onChoose(index, target)}
    >
      <SelectionIndicator className="detent-choice-indicator" />
      <span>{content}</span>
    </ToggleButton>
  ));
  return (
    <ToggleButtonGroup
      aria-label={label}
      {...props}
      ref={ref}
      className={composeClass(stable, props.className)}
      isDisabled={isDisabled || props.isDisabled}
      selectionMode="single"
      selectedKeys={selected < 0 ? [] : [selected]}
    >
      {(values) => resolve(props.children, { ...values, defaultChildren }) ?? defaultChildren}
    </ToggleButtonGroup>
  );
}
