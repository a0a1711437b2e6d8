import { Slider } from 'detent-ui';

export function States() {
  return (
    <div className="grid max-w-sm gap-6">
      <Slider label="Disabled" defaultValue={40} isDisabled />
      <Slider
        label="Read only"
        defaultValue={55}
        isReadOnly
        description="Set by your administrator."
      />
      <Slider
        label="Invalid"
        defaultValue={90}
        validationBehavior="aria"
        validate={(value) => (value > 80 ? 'Your plan allows up to 80.' : null)}
      />
      <Slider label="Inverted" defaultValue={30} isInverted />
      <Slider label="Limited to 20–80" defaultValue={50} limits={[20, 80]} marks={[20, 80]} />
    </div>
  );
}
