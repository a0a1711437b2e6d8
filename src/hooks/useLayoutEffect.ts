import { useEffect, useLayoutEffect as useReactLayoutEffect } from 'react';

/** React 18 warns about layout effects on the server, where no effect runs anyway. */
export const useLayoutEffect: typeof useEffect =
  typeof document === 'undefined' ? useEffect : useReactLayoutEffect;
