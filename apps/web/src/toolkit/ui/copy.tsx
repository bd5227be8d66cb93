"use client";

import { Copy } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { Field } from "./field.tsx";
import { toast } from "./toast.tsx";

export function CopyButton({ text, label = "Copy" }: { text: string; label?: string }): ReactElement {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      toast("Copied.");
    } catch {
      toast("The browser would not copy. Select the text and copy it yourself.", "fail");
    }
  }
  return (
    <Button icon={Copy} onClick={() => void copy()}>
      {label}
    </Button>
  );
}

export function CopyField({
  label,
  value,
  hint,
}: {
  label: string;
  value: string;
  hint?: ReactNode;
}): ReactElement {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <div className="flex gap-2">
          <input
            readOnly
            autoFocus
            value={value}
            onFocus={(event) => event.target.select()}
            className="control font-mono"
            {...control}
          />
          <CopyButton text={value} />
        </div>
      )}
    </Field>
  );
}

interface SecretDialogProps {
  title: string;
  label: string;
  secret: string;
  onClose: () => void;
  children: ReactNode;
}

/** Shows a new link or token, of which the server keeps only a hash. */
export function SecretDialog({ title, label, secret, onClose, children }: SecretDialogProps): ReactElement {
  return (
    <Dialog
      title={title}
      description="Copy it now. It cannot be shown again."
      size="md"
      onSubmit={onClose}
      onClose={onClose}
      footer={
        <Button type="submit" variant="primary">
          Done
        </Button>
      }
    >
      <CopyField label={label} value={secret} hint={children} />
    </Dialog>
  );
}
