import { SplitSlider } from 'detent-ui';

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

export function Bill() {
  return (
    <SplitSlider
      label="Split the bill"
      startLabel="Your share"
      endLabel="Everyone else"
      defaultValue={0.35}
      color="green"
      className="max-w-lg"
      formatCaption={(share) => `You pay ${euros.format(share * 184)} of ${euros.format(184)}.`}
    />
  );
}
