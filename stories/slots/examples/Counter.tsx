import {
  Button,
  ButtonContext,
  MergeProvider,
  Text,
  TextContext,
  useContextProps,
  type ContextValue,
  type SlotProps,
} from 'detent-ui';
import { createContext, forwardRef, useState, type ReactNode } from 'react';

interface TallyProps extends SlotProps {
  step?: number;
  children?: ReactNode;
}

const TallyContext = createContext<ContextValue<TallyProps, HTMLDivElement>>(null);

const Tally = forwardRef<HTMLDivElement, TallyProps>(function Tally(localProps, localRef) {
  const [{ step = 1, children }, ref] = useContextProps(localProps, localRef, TallyContext);
  const [count, setCount] = useState(0);
  const slots = {
    more: { onPress: () => setCount(count + step) },
    reset: { onPress: () => setCount(0) },
  };

  return (
    <MergeProvider
      values={[
        [ButtonContext, { slots }],
        [TextContext, { slots: { count: { children: count } } }],
      ]}
    >
      <div ref={ref} className="flex items-center gap-3">
        {children}
      </div>
    </MergeProvider>
  );
});

export function Counter() {
  return (
    <MergeProvider
      values={[
        [TallyContext, { step: 5 }],
        [ButtonContext, { variant: 'soft' }],
      ]}
    >
      <Tally>
        <Button slot="more">Add five</Button>
        <Button slot="reset">Reset</Button>
        <Text slot="count" role="status" />
      </Tally>
    </MergeProvider>
  );
}
