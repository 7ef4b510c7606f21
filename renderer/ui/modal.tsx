import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ComponentProps } from 'react';
import './modal.css';

type Props = ComponentProps<typeof Dialog.Content> & {
  title: string;
  size?: 'small' | 'medium' | 'large' | 'full';
  onClose: () => void;
};

export function Modal({ title, size = 'small', onClose, children, ...props }: Props) {
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="modal-scrim" />
        <Dialog.Content
          className="modal"
          data-size={size}
          aria-describedby={undefined}
          onInteractOutside={(event) => {
            event.preventDefault();
          }}
          onEscapeKeyDown={(event) => {
            // It takes back what is half typed, and only then closes.
            if (event.target instanceof HTMLElement && event.target.dataset.typing)
              event.preventDefault();
          }}
          {...props}
        >
          <Dialog.Title className="modal-title truncated">{title}</Dialog.Title>
          {children}
          <Dialog.Close className="icon-button modal-close" aria-label="Close">
            <X />
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
