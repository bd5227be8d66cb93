"use client";

import { Download, FileJson, FileSpreadsheet, FileText } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { Button } from "../ui/button.tsx";
import { Menu, MenuItem, MenuSeparator } from "../ui/menu.tsx";
import { useDownload } from "./use-download.ts";

const GROUPS = [
  [
    { file: "package.pdf?paper=letter", label: "Calculation package, PDF (Letter)", icon: FileText },
    { file: "package.pdf?paper=a4", label: "Calculation package, PDF (A4)", icon: FileText },
  ],
  [
    { file: "results.xlsx", label: "Results, XLSX", icon: FileSpreadsheet },
    { file: "results.csv", label: "Results, CSV", icon: FileSpreadsheet },
    { file: "inputs.xlsx", label: "Inputs, XLSX", icon: FileSpreadsheet },
    { file: "inputs.csv", label: "Inputs, CSV", icon: FileSpreadsheet },
  ],
  [{ file: "design.json", label: "Design file, JSON", icon: FileJson }],
];

interface DownloadMenuProps {
  /** The route of a draft, a revision or a share link, such as `/api/revisions/ID`. */
  base: string;
  prepare?: () => Promise<unknown>;
}

export function DownloadMenu({ base, prepare }: DownloadMenuProps): ReactElement {
  const { start, pending } = useDownload(prepare);
  return (
    <Menu
      trigger={
        <Button icon={Download} pending={pending}>
          Download
        </Button>
      }
    >
      {GROUPS.map((group, index) => (
        <Fragment key={index}>
          {index > 0 && <MenuSeparator />}
          {group.map(({ file, label, icon }) => (
            <MenuItem key={file} icon={icon} onSelect={() => start(`${base}/${file}`)}>
              {label}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </Menu>
  );
}
