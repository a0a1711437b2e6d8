'use client';

// Re-exported from a client module, so that a server component can import the package's index.
export {
  DEFAULT_SLOT,
  Provider,
  useSlottedContext,
  type ContextValue,
  type SlotProps,
} from 'react-aria-components/slots';
