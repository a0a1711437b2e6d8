import { Button } from 'detent-ui';
import { useState } from 'react';

/** Code to take away, with a button that copies it. */
export function Code({ children }: { children: string }) {
  const [copied, setCopied] = useState<string>();
  const copy = () => navigator.clipboard.writeText(children).then(() => setCopied(children));
  return (
    <div className="relative">
      <pre
        dir="ltr"
        className="rounded-lg bg-current/6 p-3 pe-20 text-xs/5 wrap-anywhere whitespace-pre-wrap"
      >
        {children}
      </pre>
      <Button
        size="sm"
        variant="outline"
        color="neutral"
        className="absolute top-2 right-2"
        onPress={copy}
      >
        {copied === children ? 'Copied' : 'Copy'}
      </Button>
    </div>
  );
}
