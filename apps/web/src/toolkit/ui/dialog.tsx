"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { type ReactElement, type ReactNode, useState } from "react";
import { Button, buttonClass } from "./button.tsx";
import { Form } from "./form.tsx";
import { Notice } from "./notice.tsx";

const WIDTHS = { sm: "max-w-md", md: "max-w-xl", lg: "max-w-3xl", xl: "max-w-5xl" };

interface DialogProps {
  title: string;
  description?: ReactNode;
  size?: keyof typeof WIDTHS;
  /** Leave out for a dialog that cannot be dismissed. */
  onClose?: () => void;
  footer?: ReactNode;
  onSubmit?: () => unknown;
  children?: ReactNode;
}

/** Open for as long as it is mounted, so that what was typed in it starts fresh each time. */
export function Dialog(props: DialogProps): ReactElement {
  const { title, description, size = "sm", onClose, footer, onSubmit, children } = props;
  const [opener] = useState(findOpener);
  const content = (
    <>
      {children && (
        <div className="flex min-h-0 flex-col gap-4 overflow-y-auto px-5 pt-1 pb-5">{children}</div>
      )}
      {footer && (
        <div className="flex flex-wrap items-end justify-end gap-2 rounded-b-xl border-t bg-canvas px-5 py-3">
          {footer}
        </div>
      )}
    </>
  );
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-50 flex items-start justify-center bg-ink/40 p-2 sm:p-[6vh]">
          <Primitive.Content
            {...(description ? {} : { "aria-describedby": undefined })}
            // A stray click beside a form must not throw away what was typed.
            onInteractOutside={(event) => onSubmit && event.preventDefault()}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              opener?.focus();
            }}
            className={clsx(
              "relative flex max-h-full w-full flex-col rounded-xl bg-surface shadow-float outline-none",
              WIDTHS[size],
            )}
          >
            <div className="pt-4 pr-14 pb-3 pl-5">
              <Primitive.Title className="text-base font-semibold">{title}</Primitive.Title>
              {description && (
                <Primitive.Description className="mt-1 text-muted">{description}</Primitive.Description>
              )}
            </div>
            {onSubmit ? (
              <Form className="min-h-0" onSubmit={onSubmit}>
                {content}
              </Form>
            ) : (
              content
            )}
            {onClose && (
              <Primitive.Close
                aria-label="Close"
                className={clsx(buttonClass({ variant: "ghost", size: "sm" }), "absolute top-3.5 right-3")}
              >
                <X aria-hidden className="size-4" />
              </Primitive.Close>
            )}
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

function findOpener(): HTMLElement | null {
  if (typeof document === "undefined") return null;
  const active = document.activeElement;
  return active instanceof HTMLElement ? active : null;
}

interface FormDialogProps extends Omit<DialogProps, "footer"> {
  onClose: () => void;
  onSubmit: () => unknown;
  submitLabel: string;
  danger?: boolean;
  pending?: boolean;
  error?: string | undefined;
}

/** A dialog with Cancel and one action. Without fields it is a confirmation. */
export function FormDialog(props: FormDialogProps): ReactElement {
  const { submitLabel, danger, pending, error, children, ...dialog } = props;
  return (
    <Dialog
      {...dialog}
      footer={
        <>
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button type="submit" variant={danger ? "danger" : "primary"} pending={pending}>
            {submitLabel}
          </Button>
        </>
      }
    >
      {(children || error) && (
        <>
          {children}
          {error && <Notice tone="fail">{error}</Notice>}
        </>
      )}
    </Dialog>
  );
}
