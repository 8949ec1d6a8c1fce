/** The environment that the shell has activated, or that actions/setup-python installed. */
export function environmentOnPath(): string | undefined {
  return [process.env.VIRTUAL_ENV, process.env.CONDA_PREFIX, process.env.pythonLocation].find(Boolean)
}
