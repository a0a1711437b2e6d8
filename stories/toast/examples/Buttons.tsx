import { Button, createToastQueue, ToastRegion } from 'detent-ui';

const toast = createToastQueue();

const offerUpdate = () =>
  toast.info('An update is ready', {
    action: { label: 'Install', onAction: () => toast.success('Installed') },
    cancel: { label: 'Later' },
  });

function remind() {
  const snooze = () => toast.update(id, { description: 'Snoozed for 5 minutes' });
  const id = toast('Stand-up at 10:00', {
    action: { label: 'Snooze', onAction: snooze, shouldClose: false },
  });
}

export function Buttons() {
  return (
    <div className="flex flex-wrap gap-2">
      <Button onPress={offerUpdate}>Two buttons</Button>
      <Button onPress={remind}>Stays open</Button>
      <ToastRegion queue={toast} aria-label="Questions" />
    </div>
  );
}
