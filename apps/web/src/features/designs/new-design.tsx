import { type Design, emptyDesign, EXAMPLES, type UnitSystem } from "@shorebook/calc";
import { Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button } from "../../toolkit/ui/button.tsx";
import { FormDialog } from "../../toolkit/ui/dialog.tsx";
import { RadioCards, TextField } from "../../toolkit/ui/field.tsx";
import { Segmented } from "../../toolkit/ui/tabs.tsx";
import { type DesignFile, DesignFileField } from "./design-file-field.tsx";
import { useCreateDesign } from "./use-create-design.ts";

const SOURCES = [
  { value: "blank", label: "Blank" },
  { value: "example", label: "Example" },
  { value: "file", label: "Design file" },
] as const;

const UNITS = [
  { value: "US", label: "US customary", description: "ft, in, lb, psf" },
  { value: "SI", label: "SI", description: "m, mm, kN, kPa" },
] as const;

export function NewDesignButton({ projectId }: { projectId: string }): ReactElement {
  const [creating, setCreating] = useState(false);
  return (
    <>
      <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
        New design
      </Button>
      {creating && <NewDesignDialog projectId={projectId} onClose={() => setCreating(false)} />}
    </>
  );
}

function NewDesignDialog({ projectId, onClose }: { projectId: string; onClose: () => void }): ReactElement {
  const [source, setSource] = useState<(typeof SOURCES)[number]["value"]>("blank");
  const [units, setUnits] = useState<UnitSystem>("US");
  const [exampleId, setExampleId] = useState(EXAMPLES[0]?.id ?? "");
  const [file, setFile] = useState<DesignFile>();
  const [typedName, setTypedName] = useState<string>();
  const { create, pending, error } = useCreateDesign();

  const starts: Record<typeof source, { name: string; design?: Design } | undefined> = {
    blank: { name: "", design: emptyDesign(units) },
    example: EXAMPLES.find(({ id }) => id === exampleId),
    file,
  };
  const { name: offeredName = "", design } = starts[source] ?? {};
  const name = typedName ?? offeredName;

  return (
    <FormDialog
      title="New design"
      description="A design is one cross-section."
      size="md"
      submitLabel="Create design"
      pending={pending}
      error={error}
      onSubmit={() => design && create({ projectId, name, document: design })}
      onClose={onClose}
    >
      <TextField
        label="Name"
        required
        autoComplete="off"
        value={name}
        onChange={(event) => setTypedName(event.target.value)}
      />
      <div className="flex flex-col gap-1">
        <span aria-hidden className="font-medium">
          Start from
        </span>
        <Segmented
          label="Start from"
          options={SOURCES}
          value={source}
          onChange={(chosen) => {
            setSource(chosen);
            setFile(undefined);
          }}
        />
      </div>
      {source === "blank" && <RadioCards label="Units" options={UNITS} value={units} onChange={setUnits} />}
      {source === "example" && (
        <RadioCards
          label="Example"
          options={EXAMPLES.map(({ id, name: label, description }) => ({ value: id, label, description }))}
          value={exampleId}
          onChange={setExampleId}
        />
      )}
      {source === "file" && <DesignFileField file={file} onChange={setFile} />}
    </FormDialog>
  );
}
