import {
  Button,
  createToastQueue,
  Toast,
  ToastQueueContext,
  ToastRegion,
  ToastTrigger,
} from 'detent-ui';
import { useState } from 'react';

const queue = createToastQueue();

export function Undo() {
  const [count, setCount] = useState(8);
  return (
    <ToastQueueContext.Provider value={queue}>
      <p className="mb-3">{count} files</p>
      <ToastTrigger>
        <Button color="red" onPress={() => setCount(count - 1)}>
          Delete
        </Button>
        <Toast title="Moved to trash" hasCountdown>
          <Button slot="close" onPress={() => setCount(count + 1)}>
            Undo
          </Button>
        </Toast>
      </ToastTrigger>
      <ToastRegion placement="bottom" aria-label="Files" />
    </ToastQueueContext.Provider>
  );
}
