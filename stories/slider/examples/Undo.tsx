import { Button, Slider, type ChangeDetails } from 'detent-ui';
import { useRef, useState } from 'react';

interface Step {
  before: number;
  time: number;
}

export function Undo() {
  const [value, setValue] = useState(40);
  const [steps, setSteps] = useState<Step[]>([]);
  const startRef = useRef({ before: value, time: 0, isDoubleClick: false });

  function start(before: number, { event }: ChangeDetails) {
    const isDoubleClick = event?.type === 'dblclick';
    startRef.current = { before, time: event?.timeStamp ?? 0, isDoubleClick };
  }

  function end(after: number) {
    const { before, time, isDoubleClick } = startRef.current;
    // Escape ends a drag where it began.
    if (after === before) return;
    // The first click of two may have moved the thumb, and made the step already.
    if (isDoubleClick && time - (steps.at(-1)?.time ?? -Infinity) < 500) return;
    setSteps([...steps, { before, time }]);
  }

  function undo() {
    setValue(steps.at(-1)!.before);
    setSteps(steps.slice(0, -1));
  }

  return (
    <div className="flex max-w-sm items-end gap-4">
      <Slider
        label="Exposure"
        value={value}
        resetValue={50}
        onChange={setValue}
        onChangeStart={start}
        onChangeEnd={end}
      />
      <Button variant="outline" isDisabled={!steps.length} onPress={undo}>
        Undo
      </Button>
    </div>
  );
}
