import { Button, NumberField } from 'detent-ui';

export function Order() {
  return (
    <form className="flex flex-wrap items-start gap-4" onSubmit={(event) => event.preventDefault()}>
      <NumberField
        label="Copies"
        defaultValue={2}
        minValue={1}
        maxValue={99}
        description="Up to 99."
      />
      <NumberField
        label="Margin"
        defaultValue={-2}
        isInvalid
        errorMessage="It cannot be negative."
      />
      <Button type="submit" className="mt-6.5">
        Print
      </Button>
    </form>
  );
}
