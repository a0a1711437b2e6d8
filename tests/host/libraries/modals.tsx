import { Dialog as BaseDialog } from '@base-ui/react/dialog';
import { Drawer as BaseDrawer } from '@base-ui/react/drawer';
import * as Mantine from '@mantine/core';
import mantineStyles from '@mantine/core/styles.css?inline';
import MuiDialog from '@mui/material/Dialog';
import MuiDrawer from '@mui/material/Drawer';
import * as Radix from '@radix-ui/react-dialog';
import { Drawer as Vaul } from 'vaul';

const BACKDROP = { position: 'fixed', inset: 0, zIndex: 50, background: '#0006' };
const PANEL = { position: 'fixed', zIndex: 50, background: 'white', overflow: 'hidden' };
/** A transform and a clip, as shadcn/ui has them, catch whatever is fixed inside. */
const CENTRED = { ...PANEL, top: '30%', left: '50%', transform: 'translate(-50%, -50%)' };
const SHEET = { ...PANEL, inset: 'auto 0 0', height: 500 };

const radixLike = (Parts, style) =>
  function Modal({ isOpen, onClose, children }) {
    return (
      <Parts.Root open={isOpen} onOpenChange={onClose}>
        <Parts.Portal>
          <Parts.Overlay style={BACKDROP} />
          <Parts.Content style={style} aria-describedby={undefined}>
            <Parts.Title>Title</Parts.Title>
            {children}
          </Parts.Content>
        </Parts.Portal>
      </Parts.Root>
    );
  };

const mui = (Root, props?) =>
  function Modal({ isOpen, onClose, children }) {
    return (
      <Root open={isOpen} onClose={onClose} {...props}>
        {children}
      </Root>
    );
  };

const mantine = (Root, props?) =>
  function Modal({ isOpen, onClose, children }) {
    return (
      <Mantine.MantineProvider>
        {/* These have a reset, which must not stay for other tests. */}
        <style>{mantineStyles}</style>
        <Root opened={isOpen} onClose={onClose} withCloseButton={false} {...props}>
          {children}
        </Root>
      </Mantine.MantineProvider>
    );
  };

const base = (Parts, style) =>
  function Modal({ isOpen, onClose, children }) {
    return (
      <Parts.Root open={isOpen} onOpenChange={onClose}>
        <Parts.Portal>
          <Parts.Backdrop style={BACKDROP} />
          <Parts.Viewport>
            <Parts.Popup style={style}>{children}</Parts.Popup>
          </Parts.Viewport>
        </Parts.Portal>
      </Parts.Root>
    );
  };

/** Other libraries' modals, each with the props `isOpen`, `onClose` and `children`. */
export const MODALS = {
  "Radix's dialog": radixLike(Radix, CENTRED),
  "Vaul's drawer, on Radix": radixLike(Vaul, SHEET),
  "MUI's dialog": mui(MuiDialog),
  "MUI's drawer": mui(MuiDrawer, { keepMounted: true }),
  "Mantine's dialog": mantine(Mantine.Modal),
  "Mantine's drawer": mantine(Mantine.Drawer, { keepMounted: true }),
  "Base UI's dialog": base(BaseDialog, CENTRED),
  "Base UI's drawer": base(BaseDrawer, SHEET),
};
