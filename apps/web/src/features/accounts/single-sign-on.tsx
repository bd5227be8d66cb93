import { Building2 } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { useAuthRequest } from "./auth-request.ts";

interface SingleSignOnProps {
  provider: string | null;
  next: string;
  invitationToken?: string;
}

export function SingleSignOn({ provider, next, invitationToken }: SingleSignOnProps): ReactElement | null {
  const request = useAuthRequest("sign-in/social");
  if (!provider) return null;

  async function start(): Promise<void> {
    const reply = await request.send({
      provider: "oidc",
      callbackURL: next.replace(/#.*/, ""),
      errorCallbackURL: "/sign-in",
      invitationToken,
    });
    if (reply?.url) location.assign(reply.url);
  }

  return (
    <>
      <Button size="lg" icon={Building2} pending={request.pending} onClick={() => void start()}>
        Continue with {provider}
      </Button>
      {request.error && <Notice tone="fail">{request.error}</Notice>}
      <p className="flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t after:flex-1 after:border-t">
        or
      </p>
    </>
  );
}

/** The code arrives in the address, which anyone can write, so it is never shown as it is. */
export function describeSingleSignOnError(code: string): string {
  if (/invitation/i.test(code)) {
    return "A new account here needs an invitation that is still open. Ask a team owner for a link.";
  }
  if (/not.linked/i.test(code)) {
    return "An account with that address exists, but is not connected to this provider. Sign in with its password, or choose “Forgot your password?” to set one, then connect the provider from your Account page.";
  }
  return "Single sign-on did not finish. Try again, or ask whoever runs this site.";
}
