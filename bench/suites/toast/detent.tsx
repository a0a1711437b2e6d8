import { toast, ToastRegion } from 'detent-ui';
import 'detent-ui/styles.css';

export const card = '.detent-toast';
export const raise = (title: string) => toast(title);
export const clear = () => toast.closeAll();

export default function Detent() {
  return <ToastRegion />;
}
