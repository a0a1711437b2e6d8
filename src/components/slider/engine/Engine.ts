import { clsx } from 'clsx';
import { withLabel } from '../../../intl/formatters.js';
import { asText } from '../../../slots/text.js';
import { countDecimals, isEndless, type Interval } from '../../../model/numbers.js';
import type { Rules, Values } from '../../../model/rules.js';
import { reach, solve } from '../../../model/solve.js';
import type { Controller, Memory } from './Controller.js';
import { inputHandlers } from './input.js';
import { press } from './pointer.js';
import { createState } from './state.js';
import type {
  EngineOptions,
  Handle,
  InputProps,
  SliderAria,
  SliderState,
  SliderThumbData,
} from './types.js';

/** What a render gives the engine. */
interface Render {
  slider: Controller;
  options: EngineOptions;
  rules: Rules;
  memory: Memory;
  validation: SliderAria['validation'];
  resetValues: Values;
  /** Of the optional parts that are there. */
  ids: NonNullable<Memory['ids']>;
}

/** One render of a slider. What few parts read is worked out only when one does. */
export class Engine {
  declare readonly slider: Render['slider'];
  declare readonly options: Render['options'];
  declare readonly rules: Render['rules'];
  declare readonly memory: Render['memory'];
  declare readonly validation: Render['validation'];
  declare readonly resetValues: Render['resetValues'];
  declare readonly ids: Render['ids'];
  readonly state: SliderState;
  readonly thumbs: SliderThumbData[];
  readonly groupProps: SliderAria['groupProps'];
  /** The ids of whatever names the slider as a whole. */
  readonly labelledBy: string | undefined;

  constructor(render: Render, values: Values, direction: 'ltr' | 'rtl') {
    const { slider, options, rules, memory, ids } = Object.assign(this, render);
    this.state = createState(slider, options, rules, memory, values, render.resetValues);

    const { id = slider.id, 'aria-label': label, 'aria-labelledby': labelledBy } = options.props;
    this.labelledBy = clsx(label && id, ids.label, labelledBy) || undefined;
    this.groupProps = {
      id,
      role: 'group',
      // A left-to-right locale says nothing, so that an ancestor's `dir` still applies.
      dir: direction === 'rtl' ? 'rtl' : undefined,
      'aria-label': label,
      'aria-labelledby': ids.label || labelledBy ? this.labelledBy : undefined,
      ...slider.guard.shield,
    };
    this.thumbs = values.map((value, index) => this.#thumb(value, index));
  }

  get outputProps(): SliderAria['outputProps'] {
    return {
      htmlFor: this.thumbs.map((thumb) => thumb.inputProps.id).join(' '),
      // Belongs to no form, since a reset would replace the nodes that React keeps in it.
      form: '',
      'aria-live': 'off',
    };
  }

  get hasRangeHandle(): boolean {
    return !!this.options.props.allowsRangeDrag && this.thumbs.length > 1;
  }

  get rangeInputProps(): InputProps | undefined {
    if (!this.hasRangeHandle) return undefined;
    const { options, rules, state } = this;
    const unobstructed = { ...rules, obstacles: undefined };
    const shiftedTo = (to: number) =>
      solve(state.values, { type: 'shift', to }, unobstructed).values[0]!;
    return this.#input('range', [shiftedTo(state.minValue), shiftedTo(state.maxValue)], {
      label: options.translate('range'),
      text: options.formatAll(state.values),
      isDisabled: this.thumbs.some((thumb) => thumb.isDisabled),
    });
  }

  #thumb(value: number, index: number): SliderThumbData {
    const { slider, options, rules, memory, state } = this;
    const { props } = options;
    const count = state.values.length;
    const text = options.format(value, index, state.values);
    const isDisabled = state.isDisabled || !state.isThumbEditable(index);
    const isFocused = memory.focused === index && !isDisabled;
    return {
      index,
      value,
      text,
      isDisabled,
      position: state.getValuePercent(options.draw?.(value, index) ?? value),
      isDragging: state.isThumbDragging(index),
      isFocused,
      isFocusVisible: isFocused && !!memory.isFocusVisible,
      isRemoving: !!memory.isRemoving && memory.dragged === index,
      thumbProps: { onPointerDown: (event) => press(slider, event, { thumb: index }) },
      inputProps: this.#input(index, reach(state.values, index, rules), {
        label: options.nameThumb(index, count),
        name: (index === 0 ? props.startName : index === count - 1 && props.endName) || props.name,
        text: withLabel(options.speak?.(value) ?? text, this.#labelAt(value)),
        isDisabled,
      }),
    };
  }

  #labelAt(value: number): string | undefined {
    const mark = this.options.marks?.find((each) => each.value === value);
    return asText(mark?.label) ?? this.memory.markLabels?.get(value);
  }

  #input(
    handle: Handle,
    [min, max]: Interval,
    own: { label?: string; name?: string; text: string; isDisabled: boolean },
  ): InputProps {
    const { slider, state, labelledBy } = this;
    const { props, resolution, indexOf = Number } = this.options;
    const { isInvalid } = this.validation;
    const { description, error } = this.ids;
    const id = `${slider.id}-${handle}`;
    return {
      id,
      type: 'range',
      min: indexOf(min),
      max: indexOf(max),
      // A browser would round the value onto a step that has no exact decimal form.
      step:
        isEndless(resolution) || isEndless(state.minValue) || countDecimals(resolution) > 14
          ? 'any'
          : resolution,
      value: indexOf(state.values[handle === 'range' ? 0 : handle]!),
      name: own.name,
      form: props.form,
      disabled: own.isDisabled,
      'aria-label': own.label,
      'aria-labelledby': own.label && labelledBy ? `${id} ${labelledBy}` : labelledBy,
      'aria-describedby':
        clsx(description, isInvalid && error, props['aria-describedby']) || undefined,
      'aria-details': props['aria-details'],
      'aria-valuetext': own.text,
      'aria-orientation': state.orientation,
      'aria-invalid': isInvalid || undefined,
      'aria-readonly': state.isReadOnly || undefined,
      'aria-keyshortcuts':
        props.allowsThumbEditing && handle !== 'range' ? 'Enter Delete' : undefined,
      ...inputHandlers(slider, handle),
    };
  }
}
