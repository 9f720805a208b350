# Copy to .codedna.yaml in the project's root. Every key is optional, and flags take precedence.

# Left out on top of .gitignore, in the same syntax.
ignore:
  - "generated/**"
  - "*.pb.go"

layers:
  skeleton: true
  git: true
  patterns: true
  risk: true

git:
  max_commits: 1000
  max_blame_files: 0 # this many of the hottest files take their owner from blame, which is slow
  # coupling_window: 90 # days back from the newest commit; unset, all history read

languages:
  python:
    enabled: true
    # framework: fastapi # in place of the detected one

output:
  format: md # md, yaml, json or html
  token_budget: 8000
  # filename: CODEBASE-DNA.md # used when neither --output nor --format is given
  sections: # relative shares of the budget; 0 leaves a section out
    architecture: 16
    module_map: 52
    dependencies: 7
    conventions: 6
    hot_files: 8
    risk_surface: 4
    api_surface: 7
    # recipes: 16 # unset, 16% of the seven above
    # data_model: 8 # unset, 8% of them

# scope:
#   include: [services/api, packages/shared]
#   exclude: [packages/legacy]

# extends: ../team/codedna.yaml # a local file whose settings, rules and notes come first

# rules: # `code-dna check` reports each breach
#   - from: src/ui
#     not_to: [src/db, knex]
#     reason: Pages get their data from services.
#   - no_cycles: true

# notes: # for the brief
#   - Prices are whole cents.
