import { Button, createToastQueue, Text, Toast, ToastRegion } from 'detent-ui';

const albums = createToastQueue();

export function Custom() {
  return (
    <>
      <Button onPress={() => albums({ data: 'lake.svg' })}>Add to album</Button>
      <ToastRegion queue={albums} placement="top end" aria-label="Albums">
        {({ toast }) => (
          <Toast hasCloseButton>
            <img src={String(toast.data)} alt="" className="size-12 rounded-md object-cover" />
            <div className="grid flex-1">
              <Text slot="title">Added to Summer</Text>
              <Text slot="description">Lake at sunset</Text>
            </div>
          </Toast>
        )}
      </ToastRegion>
    </>
  );
}
