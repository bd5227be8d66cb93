/** A fault that whoever runs the site can mend. Its message is shown as it is, with no stack trace. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}
