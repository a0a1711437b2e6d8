import { Button, createToastQueue, ToastRegion } from 'detent-ui';

const toast = createToastQueue();

function upload() {
  let sent = 0;
  const id = toast('Uploading photos', {
    progress: 0,
    description: '0 of 12',
    cancel: { label: 'Cancel', onAction: () => clearInterval(timer) },
  });
  const timer = setInterval(() => {
    sent += 1;
    toast.update(id, { progress: sent / 12, description: `${sent} of 12` });
    if (sent < 12) return;
    clearInterval(timer);
    toast.success('12 photos uploaded', { id });
  }, 400);
}

export function Progress() {
  return (
    <>
      <Button onPress={upload}>Upload photos</Button>
      <ToastRegion queue={toast} aria-label="Photos" />
    </>
  );
}
