'use client';

import { useEffect, useState, version } from 'react';

/** Tells the tests that the page has hydrated, and with which React. */
export function Ready() {
  const [isReady, setReady] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setReady(true));
    return () => clearTimeout(timer);
  }, []);
  return isReady ? <span id="ready" data-react={version} hidden /> : null;
}
