"use client";

import clsx from "clsx";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { Tabs as Primitive, ToggleGroup } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

const STRIP = "flex shrink-0 gap-1 overflow-x-auto [scrollbar-width:none]";
const TAB =
  "flex h-9 shrink-0 items-center gap-1.5 border-b-2 border-transparent px-2.5 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink aria-[current=page]:border-accent aria-[current=page]:text-ink";

interface ChoiceProps<Value extends string> {
  label: string;
  options: readonly { value: Value; label: ReactNode }[];
  value: Value;
  onChange: (value: Value) => void;
  className?: string;
}

function choose<Value extends string>({ options, onChange }: ChoiceProps<Value>, text: string): void {
  const chosen = options.find((option) => option.value === text);
  if (chosen) onChange(chosen.value);
}

/** The children are the chosen tab's panel. */
export function Tabs<Value extends string>(
  props: ChoiceProps<Value> & { listClassName?: string; panelClassName?: string; children: ReactNode },
): ReactElement {
  return (
    <Primitive.Root
      value={props.value}
      onValueChange={(text) => choose(props, text)}
      className={clsx("flex min-h-0 min-w-0 flex-col", props.className)}
    >
      <Primitive.List aria-label={props.label} className={clsx(STRIP, "border-b", props.listClassName)}>
        {props.options.map((option) => (
          <Primitive.Trigger key={option.value} value={option.value} className={TAB}>
            {option.label}
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      <Primitive.Content
        value={props.value}
        className={clsx("min-h-0 flex-1 -outline-offset-2", props.panelClassName)}
      >
        {props.children}
      </Primitive.Content>
    </Primitive.Root>
  );
}

export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  return (
    <ToggleGroup.Root
      type="single"
      aria-label={props.label}
      value={props.value}
      onValueChange={(text) => choose(props, text)}
      className={clsx("inline-flex w-fit shrink-0 rounded-md bg-sunken p-0.5", props.className)}
    >
      {props.options.map((option) => (
        <ToggleGroup.Item
          key={option.value}
          value={option.value}
          className="flex h-7 items-center gap-1 rounded border border-transparent px-2.5 text-xs font-medium whitespace-nowrap text-muted hover:text-ink aria-checked:border-line-strong/70 aria-checked:bg-surface aria-checked:text-ink"
        >
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

interface NavTabsProps {
  label: string;
  links: readonly { href: string; label: ReactNode }[];
  className?: string;
}

/** Tabs that are pages. The longest address that leads to this page is the current one. */
export function NavTabs({ label, links, className }: NavTabsProps): ReactElement {
  const pathname = `${decodeURIComponent(usePathname())}/`;
  const [current] = links
    .filter(({ href }) => pathname.startsWith(`${decodeURIComponent(href)}/`))
    .toSorted((a, b) => b.href.length - a.href.length);
  return (
    <nav aria-label={label} className={clsx(STRIP, className)}>
      {links.map((link) => (
        <Link
          key={link.href}
          href={link.href}
          aria-current={link === current ? "page" : undefined}
          className={TAB}
        >
          {link.label}
        </Link>
      ))}
    </nav>
  );
}
