export interface FieldError {
  /** Keys and list positions joined by dots, such as `loads.0.to`. Empty for the whole design. */
  path: string;
  message: string;
}

/** A design, or a question about one, was refused. */
export class DesignError extends Error {
  override readonly name = "DesignError";
  readonly errors: FieldError[];

  constructor(errors: FieldError[]) {
    super(errors.map(({ message }) => message).join("\n"));
    this.errors = errors;
  }
}

/** Refuses for one fault. */
export function refuseAt(path: string, message: string): never {
  throw new DesignError([{ path, message }]);
}
