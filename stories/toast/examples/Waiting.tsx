import { Button, createToastQueue, ToastRegion } from 'detent-ui';

const toast = createToastQueue();
const months = ['January', 'February', 'March', 'April', 'May', 'June'];

export function Waiting() {
  return (
    <div className="flex flex-wrap gap-2">
      <Button onPress={() => months.forEach((month) => toast.loading(`Exporting ${month}`))}>
        Export six reports
      </Button>
      <Button color="red" onPress={() => toast.error('The disk is full')}>
        Fail
      </Button>
      <ToastRegion queue={toast} aria-label="Exports" />
    </div>
  );
}
