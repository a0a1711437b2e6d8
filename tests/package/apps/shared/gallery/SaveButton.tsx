'use client';

import { Button, toast } from 'detent-ui';

export function SaveButton() {
  return <Button onPress={() => toast.success('Saved', { timeout: 0 })}>Save</Button>;
}
