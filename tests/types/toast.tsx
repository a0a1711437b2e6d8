import { toast, type ToastCloseReason, useToast, type ToastFunction } from 'detent-ui';

toast('Saved', { className: 'mine', style: { color: 'red' } });
toast.info({ title: 'Saved', className: ({ status }) => `is-${status}` });
toast.update('upload', { progress: 0.5, cancel: { label: 'Stop', shouldClose: false } });

export const reason: ToastCloseReason = 'cancel';

// @ts-expect-error -- progress is a number
toast('Uploading', { progress: true });

export function useIsOpen(mock: ToastFunction): boolean {
  const mocked: ReturnType<typeof useToast> = mock;
  return useToast().isOpen(mocked('Saved'));
}
