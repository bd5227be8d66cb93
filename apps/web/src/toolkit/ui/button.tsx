import clsx from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactElement } from "react";
import { Tooltip } from "./tooltip.tsx";

const VARIANTS = {
  primary: "border-transparent bg-accent text-white shadow-card hover:bg-accent-strong",
  secondary: "border-line-strong/70 bg-surface text-ink shadow-card hover:bg-sunken",
  ghost: "border-transparent text-muted hover:bg-sunken hover:text-ink",
  danger: "border-transparent bg-fail text-white shadow-card hover:bg-fail/90",
};
const SIZES = { sm: "h-7 px-2 text-xs", md: "h-8 px-3 text-sm", lg: "h-10 px-4 text-sm" };
const BASE =
  "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md border font-medium whitespace-nowrap transition-colors disabled:pointer-events-none disabled:opacity-50";

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

/** For an element that is neither a button nor a page link, such as a download. */
export function buttonClass({ variant = "secondary", size = "md" }: Look = {}): string {
  return clsx(BASE, VARIANTS[variant], SIZES[size]);
}

export function Button({
  variant,
  size,
  icon: Icon,
  pending = false,
  className,
  children,
  onClick,
  ...props
}: Look & ComponentProps<"button"> & { pending?: boolean }): ReactElement {
  return (
    <button
      type="button"
      className={clsx(buttonClass({ variant, size }), className)}
      // Disabling a pending button would drop the keyboard's focus, so it only ignores presses.
      aria-disabled={pending || undefined}
      onClick={pending ? (event) => event.preventDefault() : onClick}
      {...props}
    >
      {pending ? (
        <LoaderCircle aria-hidden className="size-4 animate-spin" />
      ) : (
        Icon && <Icon aria-hidden className="size-4" />
      )}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...props
}: Look & ComponentProps<typeof Link>): ReactElement {
  return (
    <Link className={clsx(buttonClass({ variant, size }), className)} {...props}>
      {Icon && <Icon aria-hidden className="size-4" />}
      {children}
    </Link>
  );
}

export function IconButton({
  label,
  icon: Icon,
  variant = "ghost",
  size = "md",
  className,
  ...props
}: Look & ComponentProps<"button"> & { label: string; icon: LucideIcon }): ReactElement {
  return (
    <Tooltip content={label}>
      <button
        type="button"
        aria-label={label}
        className={clsx(BASE, VARIANTS[variant], size === "sm" ? "size-7" : "size-8", className)}
        {...props}
      >
        <Icon aria-hidden className="size-4" />
      </button>
    </Tooltip>
  );
}
