import { Button, toast, ToastRegion } from 'detent-ui';

export function Statuses() {
  return (
    <div className="flex flex-wrap gap-2">
      <Button variant="outline" onPress={() => toast('Link copied')}>
        Plain
      </Button>
      <Button
        variant="outline"
        onPress={() => toast.success('Invoice sent', { description: 'A copy is in your inbox.' })}
      >
        Success
      </Button>
      <Button
        variant="outline"
        onPress={() => toast.info('A new version is ready', { action: { label: 'Reload' } })}
      >
        Info
      </Button>
      <Button
        variant="outline"
        onPress={() => toast.warning('Storage is 90% full', { hasCountdown: true })}
      >
        Warning
      </Button>
      <Button
        variant="outline"
        onPress={() =>
          toast.error('Payment failed', {
            description: 'Your bank declined the card. Try another, or ask them why.',
          })
        }
      >
        Error
      </Button>
      <ToastRegion />
    </div>
  );
}
