import { EXAMPLES } from "@shorebook/calc";
import { BookOpen } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useCreateDesign } from "../../features/designs/use-create-design.ts";
import { NewProjectButton } from "../../features/projects/new-project.tsx";
import { useCreateProject } from "../../features/projects/use-create-project.ts";
import { Button } from "../../toolkit/ui/button.tsx";
import { Notice } from "../../toolkit/ui/notice.tsx";
import { Section } from "../../toolkit/ui/page.tsx";
import { useViewer } from "../../toolkit/viewer/viewer.tsx";
import { ExampleDrawing } from "./example-drawing.tsx";

type Example = (typeof EXAMPLES)[number];

/** The home page of an account with no project. `teams` are those in which it may start one. */
export function Welcome({ teams }: { teams: { id: string; name: string }[] }): ReactElement {
  const viewer = useViewer();
  const project = useCreateProject();
  const design = useCreateDesign();
  const [chosen, setChosen] = useState<Example>();
  const pending = project.pending || design.pending;
  const error = project.error ?? project.teamNameError ?? design.error;
  const [first, ...others] = EXAMPLES;

  async function open(example: Example): Promise<void> {
    if (pending) return;
    setChosen(example);
    const projectId = await project.create("Examples", teams[0] ?? { name: `${viewer.name}'s team` });
    if (projectId) await design.create({ projectId, name: example.name, document: example.design });
  }

  return (
    <>
      {first && (
        <div className="card grid items-center gap-6 p-6 sm:p-8 md:grid-cols-[5fr_6fr]">
          <div>
            <h1 className="text-2xl font-semibold tracking-tight">Welcome to Shorebook</h1>
            <p className="mt-2 text-muted">
              Describe a cut and what stands beside it. See the pressure on the wall and the load on buried
              pipes as you type, then issue a revision for review.
            </p>
            <div className="mt-5 flex flex-wrap gap-2">
              <Button
                variant="primary"
                size="lg"
                icon={BookOpen}
                pending={pending && chosen === first}
                onClick={() => void open(first)}
              >
                Start from an example
              </Button>
              <NewProjectButton teams={teams} quiet />
            </div>
          </div>
          <figure className="min-w-0">
            <ExampleDrawing design={first.design} />
            <figcaption className="mt-2 text-center text-xs text-muted">{first.name}</figcaption>
          </figure>
        </div>
      )}
      {error && <Notice tone="fail">{error}</Notice>}
      <Section
        title="More examples"
        description="Each opens as a design of your own, in a project named Examples."
      >
        <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
          {others.map((example) => (
            <li key={example.id} className="card flex flex-col gap-1 p-4">
              <h3 className="font-medium">{example.name}</h3>
              <p className="flex-1 text-xs text-muted">{example.description}</p>
              <Button
                size="sm"
                className="mt-2 self-start"
                aria-label={`Open ${example.name}`}
                pending={pending && chosen === example}
                onClick={() => void open(example)}
              >
                Open
              </Button>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}
