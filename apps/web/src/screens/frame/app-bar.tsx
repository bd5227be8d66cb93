import { Braces, KeyRound, LogOut, UserRound, WifiOff } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactElement } from "react";
import { signOut } from "../../features/accounts/auth-request.ts";
import { useConnectionState } from "../../toolkit/graphql/connection.ts";
import { Avatar } from "../../toolkit/ui/avatar.tsx";
import { Badge } from "../../toolkit/ui/badge.tsx";
import { Logo } from "../../toolkit/ui/logo.tsx";
import { Menu, MenuItem, MenuLabel, MenuLink, MenuSeparator } from "../../toolkit/ui/menu.tsx";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";

const PAGES = [
  { href: "/", label: "Home" },
  { href: "/checks", label: "Checks" },
  { href: "/tools/strip-table", label: "Strip table" },
];

export function AppBar(): ReactElement {
  const viewer = useViewer();
  const pathname = usePathname();
  const connection = useConnectionState();
  return (
    <header className="flex h-12 shrink-0 items-center gap-3 border-b bg-surface px-4">
      <Link href="/" className="shrink-0 rounded-md">
        <Logo nameClassName="max-sm:sr-only" />
      </Link>
      <nav aria-label="Main" className="flex gap-0.5">
        {PAGES.map(({ href, label }) => (
          <Link
            key={href}
            href={href}
            aria-current={href === pathname ? "page" : undefined}
            className="rounded-md px-2.5 py-1.5 font-medium whitespace-nowrap text-muted hover:bg-sunken hover:text-ink aria-[current=page]:bg-sunken aria-[current=page]:text-ink"
          >
            {label}
          </Link>
        ))}
      </nav>
      <div aria-live="polite" className="ml-auto">
        {connection === "offline" && (
          <Badge tone="warn" icon={WifiOff}>
            <span className="max-sm:sr-only">Offline, reconnecting</span>
          </Badge>
        )}
      </div>
      <Menu
        trigger={
          <button type="button" aria-label={`Account menu for ${viewer.name}`} className="flex rounded-full">
            <Avatar name={viewer.name} />
          </button>
        }
      >
        <MenuLabel>
          <span className="block truncate text-sm font-medium text-ink">{viewer.name}</span>
          <span className="block truncate">{viewer.email}</span>
        </MenuLabel>
        <MenuSeparator />
        <MenuLink href="/account" icon={UserRound}>
          Account
        </MenuLink>
        <MenuLink href="/account/tokens" icon={KeyRound}>
          API tokens
        </MenuLink>
        <MenuItem icon={Braces} onSelect={() => window.open("/explorer")}>
          API explorer
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={LogOut} onSelect={() => void signOut("/sign-in")}>
          Sign out
        </MenuItem>
      </Menu>
    </header>
  );
}
