import type { ComponentProps, ReactElement, ReactNode } from "react";

export interface ButtonProps extends ComponentProps<"button"> {
  readonly variant?: "default" | "primary" | "ghost" | "danger";
  readonly small?: boolean;
  readonly icon?: ReactNode;
}

export function Button({
  variant = "default",
  small,
  icon,
  className = "",
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button type="button" className={`button ${variant} ${small ? "small" : ""} ${className}`} {...rest}>
      {icon}
      {children}
    </button>
  );
}

/** A button that shows only its icon. `label` is its name and its tooltip. */
export function IconButton({ label, className = "", ...rest }: ButtonProps & { readonly label: string }): ReactElement {
  return <Button variant="ghost" aria-label={label} title={label} className={`icon ${className}`} {...rest} />;
}

interface SwitchProps extends Omit<ButtonProps, "onChange"> {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Switch({ checked, onChange, ...rest }: SwitchProps): ReactElement {
  const icon = <span className="switch" />;
  return (
    <Button
      variant="ghost"
      small
      role="switch"
      aria-checked={checked}
      icon={icon}
      onClick={() => onChange(!checked)}
      {...rest}
    />
  );
}
