import { type Design, parseDesign } from "@shorebook/calc";
import type { ReactElement } from "react";
import { describeError } from "../../toolkit/graphql/errors.ts";
import { Field } from "../../toolkit/ui/field.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { plural } from "../../toolkit/ui/plural.ts";

/** A file that was read: its design, or what is wrong with it. */
export interface DesignFile {
  name: string;
  design?: Design;
  faults: { path: string; message: string }[];
}

async function read(file: File): Promise<DesignFile> {
  const name = file.name.replace(/(\.design)?\.json$/i, "");
  try {
    const { readDesignFile } = await import("@shorebook/documents/design-file");
    const parsed = parseDesign(readDesignFile(new Uint8Array(await file.arrayBuffer())));
    return parsed.ok ? { name, design: parsed.design, faults: [] } : { name, faults: parsed.errors };
  } catch (error) {
    return { name, faults: [{ path: "", message: describeError(error) }] };
  }
}

function summary({ units, loads = [], soil, pipes = [] }: Design): string {
  const parts = [
    plural(loads.length, "load"),
    plural(soil?.layers.length ?? 0, "soil layer"),
    plural(pipes.length, "pipe"),
  ];
  return `Read ${parts.join(", ")}, in ${units} units.`;
}

interface DesignFileFieldProps {
  file: DesignFile | undefined;
  onChange: (file: DesignFile | undefined) => void;
}

export function DesignFileField({ file, onChange }: DesignFileFieldProps): ReactElement {
  async function choose(input: HTMLInputElement): Promise<void> {
    const [chosen] = input.files ?? [];
    onChange(undefined);
    if (!chosen) return;
    const outcome = await read(chosen);
    if (input.files?.[0] !== chosen) return;
    // Otherwise the browser would ignore the same file being chosen again once it is mended.
    if (!outcome.design) input.value = "";
    onChange(outcome);
  }

  return (
    <>
      <Field label="Design file" hint="A JSON file, as the Download menu of any design gives.">
        {(control) => (
          <input
            type="file"
            required
            accept=".json,application/json"
            className="w-full rounded-lg border border-dashed border-line-strong p-3 text-muted file:mr-3 file:cursor-pointer file:rounded-md file:border file:border-line-strong file:bg-surface file:px-3 file:py-1 file:font-medium file:text-ink"
            onChange={(event) => void choose(event.target)}
            {...control}
          />
        )}
      </Field>
      {file?.design && <Notice tone="pass">{summary(file.design)}</Notice>}
      {file && !file.design && (
        <Notice tone="fail" title={`${file.name} cannot be used`}>
          <ul className="flex flex-col gap-1">
            {file.faults.map(({ path, message }, index) => (
              <li key={index}>
                {message} {path && <code className="text-xs text-muted">{path}</code>}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
