import type { Design } from "@shorebook/calc";
import { useRouter } from "next/navigation";
import { useTransition } from "react";
import { graphql } from "../../generated/index.ts";
import { useAction } from "../../toolkit/graphql/use-action.ts";
import { useIdempotencyKey } from "../../toolkit/graphql/use-idempotency-key.ts";
import { routes } from "../../toolkit/routes.ts";

const CREATE_DESIGN = graphql(`
  mutation CreateDesign($input: DesignCreateInput!) {
    designCreate(input: $input) {
      design {
        id
      }
      userErrors {
        ...Refusal
      }
    }
  }
`);

interface CreateDesign {
  /** Creates the design and opens it in the editor. */
  create: (design: { projectId: string; name: string; document: Design }) => Promise<void>;
  pending: boolean;
  error: string | undefined;
}

export function useCreateDesign(): CreateDesign {
  const router = useRouter();
  const idempotencyKey = useIdempotencyKey();
  const action = useAction(CREATE_DESIGN);
  const [opening, startOpening] = useTransition();
  return {
    async create(input) {
      const design = (await action.run({ input: { ...input, idempotencyKey } }))?.designCreate.design;
      if (design) startOpening(() => router.push(routes.design(design.id)));
    },
    pending: action.pending || opening,
    error: action.error,
  };
}
