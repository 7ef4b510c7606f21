import type { LucideIcon } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import './button.css';

type ButtonProps = ComponentProps<'button'> & { icon?: LucideIcon; primary?: boolean };

export function Button({ icon: Icon, primary, children, ...props }: ButtonProps) {
  return (
    <button type="button" className="button" data-primary={primary} {...props}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

type IconButtonProps = ComponentProps<'button'> & {
  icon: LucideIcon;
  label: string;
  /** As it is shown, such as "Ctrl+S". */
  shortcut?: string;
};

export function IconButton({ icon: Icon, label, shortcut, ...props }: IconButtonProps) {
  const hint = (
    <>
      {label} {shortcut && <kbd>{shortcut}</kbd>}
    </>
  );
  return (
    <Hint text={hint}>
      <button type="button" className="icon-button" aria-label={label} {...props}>
        <Icon />
      </button>
    </Hint>
  );
}

export function Hint({ text, children }: { text: ReactNode; children: ReactNode }) {
  if (!text) return children;
  return (
    <Tooltip.Root disableHoverableContent>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="hint" sideOffset={6} collisionPadding={8}>
          {text}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
