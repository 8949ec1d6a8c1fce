- id: realdeps
  name: realdeps
  description: Compare what the code uses with what the manifests declare
  entry: realdeps check
  language: node
  # A deleted file can leave a package unused, and pre-commit does not pass deleted files.
  always_run: true
  pass_filenames: false
