- id: code-dna-check
  name: code-dna check
  description: Finds stale lines in context files, and imports that break the architecture rules.
  entry: code-dna check
  language: node
  pass_filenames: false
  always_run: true

- id: code-dna-sync
  name: code-dna sync
  description: Fails when a brief in a context file is stale.
  entry: code-dna sync --check --tracked
  language: node
  pass_filenames: false
  always_run: true
