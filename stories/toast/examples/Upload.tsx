import { Button, createToastQueue, ToastRegion } from 'detent-ui';

const uploads = createToastQueue();
const upload = () => new Promise<number>((resolve) => setTimeout(resolve, 2000, 12));

export function Upload() {
  const start = () =>
    uploads.promise(upload(), {
      loading: 'Uploading photos',
      success: (count) => `${count} photos uploaded`,
      error: 'The upload failed',
    });
  return (
    <>
      <Button onPress={start}>Upload</Button>
      <ToastRegion queue={uploads} placement="bottom start" aria-label="Uploads" />
    </>
  );
}
