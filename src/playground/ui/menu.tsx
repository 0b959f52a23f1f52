import { Check } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

interface MenuProps extends DropdownMenu.DropdownMenuContentProps {
  /** A `Button` or an `IconButton`. */
  readonly trigger: ReactElement;
  readonly onOpenChange?: (open: boolean) => void;
}

export function Menu({ trigger, onOpenChange, ...content }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false} onOpenChange={onOpenChange}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" sideOffset={6} collisionPadding={8} {...content} />
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps extends DropdownMenu.DropdownMenuItemProps {
  readonly icon?: ReactNode;
  /** A second, quieter line. */
  readonly description?: string;
  readonly danger?: boolean;
}

export function MenuItem({ icon, description, danger, children, ...rest }: MenuItemProps): ReactElement {
  return (
    <DropdownMenu.Item className={danger ? "menu-item danger" : "menu-item"} {...rest}>
      {icon}
      <span>
        {children}
        {description && <small>{description}</small>}
      </span>
    </DropdownMenu.Item>
  );
}

export function MenuCheckItem({ children, ...rest }: DropdownMenu.DropdownMenuCheckboxItemProps): ReactElement {
  return (
    <DropdownMenu.CheckboxItem className="menu-item" {...rest}>
      <Check />
      {children}
    </DropdownMenu.CheckboxItem>
  );
}

export function MenuLabel({ children }: { readonly children: ReactNode }): ReactElement {
  return <DropdownMenu.Label className="menu-label">{children}</DropdownMenu.Label>;
}

export function MenuSeparator(): ReactElement {
  return <DropdownMenu.Separator className="menu-separator" />;
}
