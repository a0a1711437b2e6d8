import { version, type ReactElement, type Ref } from 'react';

/** From React 19, `ref` is a prop like any other. */
export const IS_REF_A_PROP: boolean = !version.startsWith('18');

export function refOf(element: ReactElement): Ref<Element> | undefined {
  return ((IS_REF_A_PROP ? element.props : element) as { ref?: Ref<Element> }).ref;
}
