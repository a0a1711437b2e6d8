import { Button, RangeSlider, Slider } from 'detent-ui';
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';

export function HookForm() {
  const [saved, setSaved] = useState('');
  const { control, handleSubmit, reset } = useForm({
    defaultValues: { guests: 4, budget: [200, 600] },
  });

  return (
    <form
      className="grid max-w-sm gap-6"
      onSubmit={handleSubmit((data) => setSaved(JSON.stringify(data)))}
    >
      <Controller
        control={control}
        name="guests"
        rules={{ max: { value: 8, message: 'Call us for parties of more than 8.' } }}
        render={({ field: { ref, ...field }, fieldState }) => (
          <Slider
            {...field}
            inputRef={ref}
            label="Guests"
            minValue={1}
            maxValue={12}
            validationBehavior="aria"
            isInvalid={fieldState.invalid}
            errorMessage={fieldState.error?.message}
          />
        )}
      />
      <Controller
        control={control}
        name="budget"
        render={({ field: { ref, ...field } }) => (
          <RangeSlider {...field} inputRef={ref} label="Budget" maxValue={1000} step={50} />
        )}
      />
      <div className="flex items-center gap-2">
        <Button type="submit">Save</Button>
        <Button variant="outline" color="neutral" onPress={() => reset()}>
          Reset
        </Button>
      </div>
      <output className="text-sm">{saved}</output>
    </form>
  );
}
