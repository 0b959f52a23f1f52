import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { type ReactElement, type ReactNode, useState } from "react";
import { IconButton } from "./button.tsx";

interface DialogProps {
  readonly title: string;
  readonly description?: ReactNode;
  readonly onClose: () => void;
  /** The buttons at the bottom. */
  readonly actions?: ReactNode;
  readonly wide?: boolean;
  readonly children?: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. It gives the focus back to where it was. */
export function Dialog({ title, description, onClose, actions, wide, children }: DialogProps): ReactElement {
  const [opener] = useState(document.activeElement);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="dialog-backdrop">
          <Primitive.Content
            className={wide ? "dialog wide" : "dialog"}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            {...(description ? {} : { "aria-describedby": undefined })}
          >
            <Primitive.Title className="dialog-title">{title}</Primitive.Title>
            {description && <Primitive.Description className="dialog-description">{description}</Primitive.Description>}
            <div className="dialog-body">{children}</div>
            {actions && <div className="dialog-actions">{actions}</div>}
            <IconButton className="dialog-close" label="Close" icon={<X />} onClick={onClose} />
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
