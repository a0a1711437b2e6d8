import { toast, Toaster } from 'sonner';

export const card = '[data-sonner-toast]';
export const raise = (title: string) => toast(title);
export const clear = () => toast.dismiss();

export default function Sonner() {
  return <Toaster />;
}
