import { X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { IconButton } from "./button.tsx";

export type Tone = "info" | "success" | "warning" | "danger";

interface BannerProps {
  readonly tone?: Tone;
  readonly actions?: ReactNode;
  readonly onDismiss?: () => void;
  readonly children: ReactNode;
}

/** A message that stays until it is dealt with. */
export function Banner({ tone = "info", actions, onDismiss, children }: BannerProps): ReactElement {
  return (
    <div className="banner" data-tone={tone} role={tone === "warning" || tone === "danger" ? "alert" : "status"}>
      <div className="banner-text">{children}</div>
      {actions}
      {onDismiss && <IconButton small label="Dismiss" icon={<X />} onClick={onDismiss} />}
    </div>
  );
}
