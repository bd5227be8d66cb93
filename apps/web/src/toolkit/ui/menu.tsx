"use client";

import clsx from "clsx";
import { Ellipsis, type LucideIcon } from "lucide-react";
import Link from "next/link";
import { DropdownMenu } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { IconButton } from "./button.tsx";

const ITEM =
  "flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 py-1 outline-none select-none data-disabled:cursor-default data-disabled:opacity-50 data-highlighted:bg-accent-soft";

interface MenuProps {
  trigger: ReactElement;
  align?: "start" | "end";
  children: ReactNode;
}

export function Menu({ trigger, align = "end", children }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          // What the chosen item opened, a dialog or a new field, may have taken the focus already.
          onCloseAutoFocus={(event) => document.activeElement !== document.body && event.preventDefault()}
          className="z-60 max-h-(--radix-dropdown-menu-content-available-height) max-w-80 min-w-48 overflow-y-auto rounded-lg border bg-surface p-1 shadow-float outline-none"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** The actions that are not worth a button of their own. */
export function MoreMenu({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return <Menu trigger={<IconButton label={label} icon={Ellipsis} variant="secondary" />}>{children}</Menu>;
}

interface ItemProps {
  icon?: LucideIcon;
  children: ReactNode;
}

export function MenuItem({
  icon: Icon,
  danger,
  disabled,
  onSelect,
  children,
}: ItemProps & { onSelect: () => void; danger?: boolean; disabled?: boolean }): ReactElement {
  // The focus goes back to the menu's button first, so that a dialog which opens next can return it there.
  function select({ target }: Event): void {
    const menu = target instanceof Element ? target.closest("[role=menu]") : null;
    document.getElementById(menu?.getAttribute("aria-labelledby") ?? "")?.focus();
    onSelect();
  }
  return (
    <DropdownMenu.Item className={clsx(ITEM, danger && "text-fail")} disabled={disabled} onSelect={select}>
      {Icon && <Icon aria-hidden className={clsx("size-4 shrink-0", !danger && "text-muted")} />}
      {children}
    </DropdownMenu.Item>
  );
}

export function MenuLink({
  icon: Icon,
  href,
  download,
  children,
}: ItemProps & { href: string; download?: boolean }): ReactElement {
  const Anchor = download ? "a" : Link;
  return (
    <DropdownMenu.Item asChild className={ITEM}>
      <Anchor href={href} download={download}>
        {Icon && <Icon aria-hidden className="size-4 shrink-0 text-muted" />}
        {children}
      </Anchor>
    </DropdownMenu.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactElement {
  return <DropdownMenu.Label className="px-2 py-1 text-xs text-muted">{children}</DropdownMenu.Label>;
}

export function MenuSeparator(): ReactElement {
  return <DropdownMenu.Separator className="-mx-1 my-1 border-t" />;
}
